package org.kerrline.plugins.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.files.FolderLock;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;

/**
 * The folder of the user's plug-ins. The list alone says what is installed. A change writes its jars first, under names
 * that nothing else has, and then replaces the list in one step; so a reader needs no lock, and a kill leaves at most
 * some unlisted jars, which the next change deletes.
 */
final class Store {
    private static final int FORMAT = 1;

    /** The names of its components, and of those of a {@link Plugin}, are the keys of the file. */
    private record Index(int format, List<Plugin> plugins) {}

    private final Path folder;
    private final Path list;
    private final Path jars;

    Store(Path folder) {
        this.folder = folder;
        list = folder.resolve("installed.json");
        jars = folder.resolve("jars");
    }

    Path jar(String name) {
        return jars.resolve(name);
    }

    List<Plugin> read() throws PluginException {
        if (!Files.exists(list)) {
            return List.of();
        }
        try {
            // The format comes first, since a newer list may have any other shape.
            JsonObject json = JsonParser.parseString(Files.readString(list)).getAsJsonObject();
            int format = json.get("format").getAsInt();
            if (format > FORMAT) {
                throw new PluginException(
                        list + " is in plug-in list format " + format
                                + ", which is newer than this program reads. Update Kerrline, or set KERRLINE_HOME to another folder.");
            }
            return List.copyOf(Objects.requireNonNull(new Gson().fromJson(json, Index.class)).plugins);
        } catch (CharacterCodingException | RuntimeException damaged) {
            throw new PluginException(
                    "The list of plug-ins, " + list + ", is damaged. Delete it, and install them again.", damaged);
        } catch (IOException unreadable) {
            throw new PluginException(list + " cannot be read: " + FileErrors.explain(list, unreadable), unreadable);
        }
    }

    /** Work that is done while no other process changes the folder. */
    @FunctionalInterface
    interface Change<T> {
        T apply(List<Plugin> installed) throws PluginException, IOException;
    }

    /** Waits for any other change. It needs no locks of the file system. */
    <T> T change(Change<T> change) throws PluginException {
        try {
            Files.createDirectories(jars);
            return FolderLock.holding(folder, () -> change.apply(read()));
        } catch (IOException unwritable) {
            throw new PluginException(
                    "The folder of plug-ins, " + folder + ", cannot be written: "
                            + FileErrors.explain(folder, unwritable),
                    unwritable);
        }
    }

    /** Call it within a {@link #change}. */
    void write(List<Plugin> plugins, Map<String, Path> newJars) throws IOException {
        for (Map.Entry<String, Path> jar : newJars.entrySet()) {
            AtomicFile.write(jar(jar.getKey()), out -> Files.copy(jar.getValue(), out));
        }
        Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        AtomicFile.write(list, gson.toJson(new Index(FORMAT, plugins)) + "\n");
        Set<Path> listed = plugins.stream()
                .flatMap(plugin -> plugin.jars().stream())
                .map(this::jar)
                .collect(Collectors.toSet());
        // One that cannot be deleted now does no harm, and must not undo the change.
        Arrays.stream(Objects.requireNonNullElse(jars.toFile().listFiles(), new File[0]))
                .filter(file -> !listed.contains(file.toPath()))
                .forEach(File::delete);
    }
}
