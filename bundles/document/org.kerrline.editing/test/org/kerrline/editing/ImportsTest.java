package org.kerrline.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Span;
import org.kerrline.tables.FileReference;
import org.kerrline.tests.Links;

class ImportsTest {

    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <fiber name="F"><param name="D" value="17"/><param name="gamma" value="1"/><param name="slope" value="0.05"/></fiber>
              <pulse name="a"/><cw name="b"/>
              <span fiber="F"/>
            </link>
            """;

    private static final Parameter TABLE =
            Parameter.table("indexTable", "", FiberTable.Property.INDEX).standsFor(List.of("D", "slope"));

    @TempDir
    Path folder;

    @Test
    void eachImportIsOneStepAndItsFilesFollowTheLink() throws IOException {
        Path file = Files.writeString(folder.resolve("a.link"), LINK);
        Link link = LinkResource.read(file).link();
        String before = LinkWriter.write(link);
        History history = new History(link, Links::catalog, () -> {});
        Imports imports = new Imports(history.edits(), file);
        Fiber fiber = link.getFibers().getFirst();
        FileReference data = FileReference.parse(Files.writeString(folder.resolve("n.csv"), "") + "; index=2");

        history.execute(imports.table(fiber, TABLE, data));
        assertEquals(
                List.of("gamma", "indexTable"),
                fiber.getParams().stream().map(Param::getName).toList());
        assertEquals("n.csv; index=2", Nodes.typed(fiber, "indexTable"));
        history.execute(imports.pulse(data, Map.of("energy", "1 nJ", "convention", ""), true));
        assertEquals(
                List.of(Map.of("file", "n.csv; index=2", "energy", "1 nJ")),
                link.getSources().stream().map(Nodes::attributes).toList());
        history.execute(imports.newFiber(Description.of("gnlse", "", ""), TABLE, data));
        assertEquals("n", ((Span) link.getElements().getLast()).getFiber());

        Files.writeString(folder.resolve("1"), "A number is no file's name");
        history.execute(history.edits().rebase(file, folder.resolve("deeper/b.link")));
        assertEquals("../n.csv; index=2", Nodes.typed(fiber, "indexTable"));
        assertEquals("../n.csv; index=2", Nodes.typed(link.getSources().getFirst(), "file"));
        assertEquals("1", Nodes.typed(fiber, "gamma"));

        IntStream.range(0, 4).forEach(_ -> history.undo());
        assertEquals(before, LinkWriter.write(link));
    }
}
