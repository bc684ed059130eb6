package org.kerrline.plugins.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;

class StoreTest {
    private static final Path FORMAT_1 =
            Path.of(System.getProperty("kerrline.root", "../../.."), "releng/formats/1/plugins");

    @TempDir
    Path folder;

    @Test
    void aListOfFormat1OpensWholeAndSurvivesAChange() throws Exception {
        List<Plugin> expected = List.of(
                new Plugin(
                        "lab.lasers",
                        "Lasers für das Labor",
                        "1.2.0",
                        "Optics lab",
                        "CN=Optics lab",
                        "https://example.org/p2",
                        List.of("lab.lasers-0a1b.jar", "lab.common-2c3d.jar"),
                        List.of(new Plugin.Provided("model", "cgle"), new Plugin.Provided("element", "absorber")),
                        true),
                new Plugin(
                        "lab.old",
                        "lab.old",
                        "0.1.0",
                        "",
                        Plugin.UNSIGNED,
                        "C:\\plugins\\old.jar",
                        List.of("lab.old-4e5f.jar"),
                        List.of(),
                        false));
        assertEquals(expected, new Store(FORMAT_1).read());
        assertEquals(FORMAT_1.resolve("jars/lab.old-4e5f.jar"), new Store(FORMAT_1).jar("lab.old-4e5f.jar"));
        new Store(folder).write(expected, Map.of());
        assertEquals(expected, new Store(folder).read());
    }

    @Test
    void aNewerListOfAnyShapeIsRefusedAndNotCalledDamaged() throws IOException {
        Files.writeString(folder.resolve("installed.json"), "{\"plugins\": {\"lab\": 3}, \"format\": 2}");
        String reason = assertThrows(PluginException.class, () -> new Store(folder).change(installed -> installed))
                .reason();
        assertTrue(reason.contains("format 2, which is newer"), reason);
    }
}
