package org.kerrline.study.plan;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.kerrline.files.Digests;
import org.kerrline.planner.Plugins;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Digests of files and of plug-ins' code, each worked out once. Any thread may use it. */
public final class Checksums {

    private record Stamp(Path file, long size, FileTime modified) {}

    private final Map<Stamp, String> files = new ConcurrentHashMap<>();
    private final Map<Class<?>, String> code = new ConcurrentHashMap<>();

    /** Whether a class came with a plug-in that the user installed. */
    public static boolean isUsers(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return bundle != null && String.valueOf(bundle.getLocation()).startsWith(Plugins.USER_LOCATION);
    }

    /** An author may change a plug-in and keep its version, so the jar itself counts. */
    public String code(Class<?> type) {
        return code.computeIfAbsent(type, _ -> {
            Bundle bundle = FrameworkUtil.getBundle(type);
            Optional<File> jar = bundle == null ? Optional.empty() : Optional.ofNullable(bundle.adapt(File.class));
            return type.getName()
                    + (bundle == null ? "" : bundle.getVersion())
                    + jar.filter(File::isFile)
                            .map(File::toPath)
                            .map(this::content)
                            .orElse("");
        });
    }

    public String content(Path file) {
        try {
            Stamp stamp = new Stamp(file, Files.size(file), Files.getLastModifiedTime(file));
            if (!files.containsKey(stamp)) {
                files.put(stamp, Digests.of(file));
            }
            return files.getOrDefault(stamp, "");
        } catch (IOException unreadable) {
            return "unreadable";
        }
    }

    public static String digest(List<String> parts) {
        return Digests.of(String.join("\0", parts).getBytes(StandardCharsets.UTF_8))
                .substring(0, 32);
    }
}
