package org.kerrline.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.tests.Links;

class StudyPathsTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <fiber name="F"/>
              <span fiber="F" length="1 km"/><span fiber="F" length="2 km"/><span fiber="F" length="3 km"/>
              <amplifier/>
              <study kind="tolerance">
                <variable path="span[2].length"><drive path="amplifier.gain"/></variable>
                <variable path="F.loss"/>
                <variable path="solver.tolerance"/>
                <correlation between="span[2].length" and="F.loss"/>
              </study>
            </link>
            """;

    private final Link link;
    private final History history;
    private final Edits edits;
    private final Element second;

    StudyPathsTest() throws IOException {
        link = LinkResource.read(new ByteArrayInputStream(LINK.getBytes(StandardCharsets.UTF_8)), Path.of("a.link"))
                .link();
        history = new History(link, Links::catalog, () -> {});
        edits = history.edits();
        second = link.getElements().get(1);
    }

    private List<String> paths() {
        return Nodes.all(link.getStudy())
                .flatMap(node -> Stream.of("path", "between", "and").map(key -> Nodes.typed(node, key)))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private void assertPaths(String span, String amplifier, String fiber) {
        assertEquals(
                List.of(
                        span + ".length",
                        amplifier + ".gain",
                        fiber + ".loss",
                        "solver.tolerance",
                        span + ".length",
                        fiber + ".loss"),
                paths());
    }

    @Test
    void pathsFollowTheirElementsAndUndoTakesThemBack() {
        String before = LinkWriter.write(link);
        history.execute(edits.insert(Fragment.copyOf(List.copyOf(link.getElements()), link), new Slot(link, 0)));
        assertPaths("span[5]", "amplifier[2]", "F");
        history.execute(edits.move(List.of(second), new Slot(link, 0)));
        assertPaths("span[1]", "amplifier[2]", "F");
        history.execute(edits.set(link.getFibers().getFirst(), "name", "G"));
        history.execute(Solvers.use(edits, "rk4ip", Map.of()));
        assertPaths("span[1]", "amplifier[2]", "G");
        String after = LinkWriter.write(link);
        IntStream.range(0, 4).forEach(_ -> history.undo());
        assertEquals(before, LinkWriter.write(link));
        IntStream.range(0, 4).forEach(_ -> history.redo());
        assertEquals(after, LinkWriter.write(link));
    }

    @Test
    void thePathOfADeletedElementLeadsNowhere() {
        history.execute(edits.delete(List.of(second)));
        assertPaths("deleted span[2]", "amplifier", "F");
        assertThrows(IllegalArgumentException.class, () -> Overrides.locate(link, paths().getFirst()));
    }

    @Test
    void aNameThatEndsLikeANumberIsNoTarget() {
        history.execute(edits.set(second, "name", "span[3]"));
        history.execute(edits.delete(List.of(link.getElements().getFirst())));
        assertPaths("span[1]", "amplifier", "F");
    }
}
