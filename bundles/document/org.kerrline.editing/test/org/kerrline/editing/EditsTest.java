package org.kerrline.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.Span;
import org.kerrline.tests.Links;

class EditsTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <fiber name="F"><param name="loss" value="0.2 dB/km"/></fiber>
              <field file="data/in.npy"/>
              <span name="a" fiber="F"/>
              <dispersionMap name="m"><amplifier name="b"/><!-- kept --><span name="c" fiber="F"/></dispersionMap>
              <attenuator name="d"/>
            </link>
            """;

    private final Link link = read();
    private final History history = new History(link, Links::catalog, () -> {});
    private final Edits edits = history.edits();

    private static Link read() {
        try {
            return LinkResource.read(new ByteArrayInputStream(LINK.getBytes(StandardCharsets.UTF_8)), Path.of("a.link"))
                    .link();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private Element named(String name) {
        return (Element) Nodes.all(link)
                .filter(node -> Nodes.name(node).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String outline(Sequence sequence) {
        return sequence.getElements().stream()
                .map(element -> element instanceof Sequence map ? "[" + outline(map) + "]" : element.getName())
                .collect(Collectors.joining());
    }

    private String text() {
        return LinkWriter.write(link);
    }

    @Test
    void steppingAlongTheSchematicGoesInAndOutOfMaps() {
        for (String expected : List.of("[abc]d", "[bac]d", "[bca]d", "[bc]ad", "[bc]da")) {
            history.execute(
                    edits.move(List.of(named("a")), Slot.after(named("a")).next()));
            assertEquals(expected, outline(link));
        }
        history.execute(edits.move(List.of(named("d")), Slot.before(named("d")).previous()));
        assertEquals("[bcd]a", outline(link));
    }

    @Test
    void aMoveThatChangesNothingOrEatsItselfIsRefused() {
        assertFalse(history.execute(edits.move(List.of(named("a")), Slot.after(named("a")))));
        assertFalse(history.execute(edits.move(List.of(named("m")), Slot.after(named("b")))));
        assertFalse(history.isDirty());
    }

    @Test
    void anyRunOfEditsIsUndoneAndRedoneExactly() {
        Random random = new Random(5);
        List<String> states = new ArrayList<>(List.of(text()));
        for (int step = 0; step < 400; step++) {
            List<Element> all = Nodes.all(link)
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .toList();
            List<Node> some = List.of(all.get(random.nextInt(all.size())), all.get(random.nextInt(all.size())));
            Slot slot = Slot.after(all.get(random.nextInt(all.size()))).previous();
            boolean done = history.execute(
                    switch (random.nextInt(6)) {
                        case 0 -> edits.move(some, slot);
                        case 1 -> edits.wrap(some, (DispersionMap) Tag.DISPERSION_MAP.create());
                        case 2 ->
                            some.getFirst() instanceof DispersionMap map && all.size() > 1
                                    ? edits.unwrap(map)
                                    : edits.move(some, slot);
                        case 3 ->
                            all.size() < 30
                                    ? edits.insert(Fragment.copyOf(edits.outermost(some), link), slot)
                                    : edits.move(some, slot);
                        case 4 ->
                            edits.delete(some.stream()
                                    .filter(node -> node.eContainer() != link)
                                    .toList());
                        default -> edits.set(some.getFirst(), "name", step % 3 == 0 ? "" : "n" + step);
                    });
            if (done) {
                states.add(text());
            }
        }
        assertTrue(states.size() > 200);
        for (String state : states.reversed().subList(1, states.size())) {
            history.undo();
            assertEquals(state, text());
        }
        for (String state : states.subList(1, states.size())) {
            history.redo();
            assertEquals(state, text());
        }
    }

    @Test
    void aPastedFiberIsSharedIfEqualAndRenamedIfNot() {
        String copied = Fragment.copyOf(List.of(named("a")), link).text();
        history.execute(edits.insert(Fragment.parse(copied).orElseThrow(), Slot.endOf(link)));
        history.execute(
                edits.insert(Fragment.parse(copied.replace("0.2", "0.3")).orElseThrow(), Slot.endOf(link)));
        assertEquals(
                List.of("F", "F 2"), link.getFibers().stream().map(Nodes::name).toList());
        assertEquals("F 2", ((Span) link.getElements().getLast()).getFiber());
    }

    @Test
    void typingANameIsOneStepAndSpansFollowIt() {
        Object typing = new Object();
        for (String name : List.of("", "S", "SM", "SMF")) {
            history.amend(typing, () -> edits.set(link.getFibers().getFirst(), "name", name));
        }
        assertEquals(2, Edits.spansOf("SMF", Stream.of(link)).count());
        history.undo();
        assertEquals(2, Edits.spansOf("F", Stream.of(link)).count());
        assertFalse(history.isDirty());
    }

    @Test
    void savingElsewhereKeepsFileNamesRight() {
        history.execute(edits.rebase(Path.of("/x/a.link"), Path.of("/x/y/b.link")));
        assertEquals("../data/in.npy", Nodes.typed(link.getSources().getFirst(), "file"));
    }

    @Test
    void onlyTheDraftsOfDeadProcessesAreRecovered(@TempDir Path folder) throws IOException {
        Recovery.Draft draft = new Recovery.Draft(folder.resolve("Köln 1.link"), true, LINK);
        try (Recovery later = new Recovery(folder)) {
            try (Recovery earlier = new Recovery(folder)) {
                earlier.keep("unsaved", draft);
                earlier.keep("saved", draft);
                earlier.forget("saved");
                assertEquals(Map.of(), later.adopt());
            }
            assertEquals(Map.of("unsaved", draft), later.adopt());
        }
    }

    @Test
    void anotherWayToSizeAPulseTakesThePlaceOfTheFirst() {
        Fragment fragment = Templates.of(Tag.PULSE, UnitSystem.PHYSICAL, Links.catalog());
        Node pulse = fragment.nodes().getFirst();
        history.execute(edits.insert(fragment, Slot.endOf(link)));
        history.execute(edits.set(pulse, "energy", "50 pJ"));
        history.execute(edits.set(pulse, "t0", "1 ps"));
        assertEquals(Map.of("shape", "gaussian", "energy", "50 pJ", "t0", "1 ps"), Nodes.attributes(pulse));
    }
}
