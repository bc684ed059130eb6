package org.kerrline.workbench.base;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Display;
import org.kerrline.figures.ColourMap;
import org.kerrline.figures.View;
import org.kerrline.workbench.base.look.Theme;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The user's preferences. */
public final class Settings {
    private static final int RECENT_FILES = 8;

    private final Preferences node = InstanceScope.INSTANCE.getNode("org.kerrline.workbench");

    public boolean isLive() {
        return node.getBoolean("live", true);
    }

    public void setLive(boolean live) {
        put("live", Boolean.toString(live));
    }

    public Theme theme() {
        return choice("theme", Theme.values(), Display.isSystemDarkTheme() ? Theme.DARK : Theme.LIGHT);
    }

    public void setTheme(Theme theme) {
        put("theme", theme.name());
    }

    public ColourMap colours() {
        return choice("colours", ColourMap.values(), View.DEFAULT.colours());
    }

    public void setColours(ColourMap colours) {
        put("colours", colours.name());
    }

    /** The latest first. */
    public List<Path> recentFiles() {
        return node.get("recent", "")
                .lines()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    public void addRecentFile(Path file) {
        Stream<Path> files = Stream.concat(Stream.of(file), recentFiles().stream())
                .distinct()
                .limit(RECENT_FILES);
        put("recent", files.map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** One of the things that come back after a restart; empty at first. */
    public List<String> session(String key) {
        return node.get("session." + key, "").lines().toList();
    }

    public void setSession(String key, List<String> lines) {
        put("session." + key, String.join("\n", lines));
    }

    private <T extends Enum<T>> T choice(String key, T[] values, T otherwise) {
        String name = node.get(key, "");
        return Arrays.stream(values)
                .filter(value -> value.name().equals(name))
                .findFirst()
                .orElse(otherwise);
    }

    private void put(String key, String value) {
        node.put(key, value);
        try {
            node.flush();
        } catch (BackingStoreException unwritable) {
            ILog.get().warn("The preferences hold until the workbench closes, but cannot be stored", unwritable);
        }
    }
}
