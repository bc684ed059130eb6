package org.kerrline.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.model.Link;

class LinkResourceTest {
    private static final String OPEN = "<link xmlns=\"urn:kerrline:link:1\">\n";
    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- before -->
            <link xmlns="urn:kerrline:link:1" name="Köln &amp; &lt;back&gt;&#10;&quot;2&quot;">
              <grid points="64" window="1 ns" wavelength="1.55 µm"/>
              <fiber name="SMF #1" model="not-installed">
                <param name="beta2" value="-20 ps²/km"/>
                <!-- last in the fiber -->
              </fiber>
              <cw power="not a power"/>
              <dispersionMap repeat="2">
                <!-- inner -->
                <dispersionMap>
                  <span fiber="SMF #1" length="80km"/>
                </dispersionMap>
                <amplifier gain="16 dB"/>
              </dispersionMap>
            </link>
            """;

    @TempDir
    Path folder;

    private LinkResource read(byte[] bytes) throws IOException {
        return LinkResource.read(Files.write(folder.resolve("a #%.link"), bytes));
    }

    private String saved(LinkResource resource) throws IOException {
        resource.save(Map.of());
        return Files.readString(folder.resolve("a #%.link"));
    }

    private Problem refusal(String text) {
        return assertThrows(UnreadableLinkException.class, () -> read(text.getBytes(StandardCharsets.UTF_8)))
                .problems()
                .getFirst();
    }

    static List<byte[]> waysOfSaving() {
        return List.of(
                FILE.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                ("\n  " + FILE.replace("\n", "\r")).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + FILE).getBytes(StandardCharsets.UTF_16LE),
                FILE.getBytes(StandardCharsets.UTF_16BE),
                FILE.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_8),
                FILE.replace("UTF-8", "windows-1252").getBytes(StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void nothingIsLostHoweverTheFileWasSaved(byte[] bytes) throws IOException {
        assertEquals(FILE, saved(read(bytes)));
    }

    @Test
    void anUnnamedCodePageIsNotGuessed() {
        Problem problem = assertThrows(
                        UnreadableLinkException.class, () -> read(FILE.getBytes(StandardCharsets.ISO_8859_1)))
                .problems()
                .getFirst();
        assertEquals(3, problem.line());
        assertTrue(problem.message().contains("UTF-8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <spam/>                              | Did you mean "span"?
            <span lenght='1 km'/>                | Did you mean "length"?
            <fiber gamma='1 /W/km'/>             | <param name="gamma"
            <span length=1/>                     | The XML is broken
            <span>80 km</span>                   | text outside the tags
            <grid/><grid/>                       | second <grid>
            <span/><cw/>                         | Move it before
            <dispersionMap><cw/></dispersionMap> | cannot stand inside <dispersionMap>
            """)
    void refusesWhatItCouldNotKeep(String body, String remedy) {
        Problem problem = refusal(OPEN + body + "\n</link>");
        assertEquals(2, problem.line());
        assertTrue(problem.message().contains(remedy), problem.message());
    }

    @Test
    void refusesOtherFormats() {
        assertTrue(refusal("<link xmlns='urn:kerrline:link:2'/>").message().contains("newer"));
        assertTrue(refusal("<link/>").message().contains("xmlns=\"urn:kerrline:link:1\""));
        assertTrue(refusal(" ").message().contains("empty"));
        assertTrue(refusal(OPEN + "<dispersionMap>".repeat(5000)).message().contains("32 deep"));
    }

    @Test
    void neverExpandsAnEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.xml"), "<span/>");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'<span/>'")) {
            String text = "<!DOCTYPE link [<!ENTITY e " + entity + ">]>" + OPEN + "&e;</link>";
            assertTrue(refusal(text).message().contains("DOCTYPE"));
        }
    }

    @Test
    void aWrongValueIsReportedOnItsOwnLine() throws IOException {
        Link link = read((OPEN + "<span fiber='a > b'\n  length='-1 km'\n/></link>").getBytes(StandardCharsets.UTF_8))
                .link();
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        problems.attributes(link.getElements().getFirst());
        assertEquals(List.of(3), problems.list().stream().map(Problem::line).toList());
    }

    @ParameterizedTest
    @EnumSource
    void everyAttributeOfTheModelIsDeclared(Tag tag) {
        assertEquals(
                tag.type().getEAllAttributes().stream()
                        .filter(attribute -> !attribute.isMany())
                        .map(EAttribute::getName)
                        .collect(Collectors.toSet()),
                tag.description().parameters().stream().map(Parameter::key).collect(Collectors.toSet()));
    }

    @Test
    void overridesFindTheirTargetByNameTagOrNumber() throws IOException {
        LinkResource resource = read(FILE.getBytes(StandardCharsets.UTF_8));
        Overrides.set(resource.link(), "SMF #1.beta2", "1 fs^2/m");
        Overrides.set(resource.link(), "dispersionMap[2].repeat", "7");
        Overrides.set(resource.link(), "amplifier.gain", "");
        assertEquals(
                FILE.replace("-20 ps²/km", "1 fs^2/m")
                        .replace("<dispersionMap>", "<dispersionMap repeat=\"7\">")
                        .replace(" gain=\"16 dB\"", ""),
                saved(resource));
        for (String path : List.of("dispersionMap.repeat", "span[2].length", "span.size", "SMF.loss", "length")) {
            assertThrows(IllegalArgumentException.class, () -> Overrides.set(resource.link(), path, "1"), path);
        }
    }

    @Test
    void anInstructionThatSavingWouldLoseIsRefused() {
        Problem problem = refusal(OPEN + "<?editor fold?>\n</link>");
        assertEquals(2, problem.line());
        assertTrue(problem.message().contains("cannot keep <?editor"), problem.message());
    }
}
