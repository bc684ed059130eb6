package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A bundle made without our scaffold, which a test can spoil in any way. Its element multiplies the power by a gain. */
final class Fixture {
    private static final String SOURCE = """
            package fixture;
            import org.kerrline.api.*;
            import org.kerrline.api.element.*;
            public class Gain implements LumpedElement {
                public Gain() throws Exception { START }
                public Description description() { return Description.of("ELEMENT", "Gain", "For a test."); }
                public Transfer transfer(org.kerrline.api.parameter.Values values,
                        org.kerrline.api.field.Grid grid, Warnings warnings) {
                    USE
                    return Transfer.linear(omega -> GAIN);
                }
            }
            """;
    static final String COMPONENT = """
            <component xmlns="http://www.osgi.org/xmlns/scr/v1.3.0" name="fixture.Gain">
              <implementation class="fixture.Gain"/>
              <service><provide interface="org.kerrline.api.element.LumpedElement"/></service>
            </component>
            """;
    static final String API = Stream.of("", ".element", ".field", ".parameter")
            .map(name -> "org.kerrline.api" + name + ";version=\"[0.1,1)\"")
            .collect(Collectors.joining(","));

    private final Installation kerrline;
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private String element;
    private String start = "";
    private String use = "";
    private String gain = "2";

    /** @param id of the bundle; that of the element has "-gain" appended */
    Fixture(Installation kerrline, String id, String version) {
        this.kerrline = kerrline;
        element = id + "-gain";
        header("Manifest-Version", "1.0").header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", id + ";singleton:=true")
                .header("Bundle-Version", version)
                .header("Bundle-Vendor", "Test lab");
        header("Import-Package", API).header("Service-Component", "gain.xml").entry("gain.xml", COMPONENT);
    }

    Fixture header(String key, String value) {
        manifest.getMainAttributes().putValue(key, value);
        return this;
    }

    Fixture entry(String name, String text) {
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Fixture element(String id) {
        element = id;
        return this;
    }

    Fixture onActivation(String statements) {
        start = statements;
        return this;
    }

    /** They run whenever a link with the element is planned. */
    Fixture onUse(String statements) {
        use = statements;
        return this;
    }

    Fixture gain(String expression) {
        gain = expression;
        return this;
    }

    /** @return the name, which is relative to the user's folder */
    String write(String name) throws IOException {
        Path work = Files.createTempDirectory(kerrline.folder(), "fixture");
        Path source = Files.writeString(
                work.resolve("Gain.java"),
                SOURCE.replace("START", start)
                        .replace("USE", use)
                        .replace("ELEMENT", element)
                        .replace("GAIN", gain));
        try (DirectoryStream<Path> api =
                Files.newDirectoryStream(kerrline.product().resolve("plugins"), "org.kerrline.api_*")) {
            assertEquals(
                    0,
                    ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-cp", api.iterator().next().toString(), source.toString()));
        }
        ByteArrayOutputStream headers = new ByteArrayOutputStream();
        manifest.write(headers);
        Map<String, byte[]> all = new LinkedHashMap<>(Map.of(JarFile.MANIFEST_NAME, headers.toByteArray()));
        all.putAll(entries);
        all.put("fixture/Gain.class", Files.readAllBytes(work.resolve("Gain.class")));
        zip(kerrline.folder().resolve(name), all);
        return name;
    }

    static void zip(Path file, Map<String, byte[]> entries) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
    }

    /** Writes a link that sends 1 W through an element, and returns its name. */
    static String link(Installation kerrline, String element) throws IOException {
        Files.writeString(
                kerrline.folder().resolve("gain.link"),
                "<link xmlns='urn:kerrline:link:1' units='normalized'>"
                        + "<grid points='16' window='1'/><cw power='1'/><element type='" + element + "'/></link>");
        return "gain.link";
    }
}
