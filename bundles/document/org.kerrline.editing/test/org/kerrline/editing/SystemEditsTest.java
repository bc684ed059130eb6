package org.kerrline.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.tests.Links;

/** Edits of transmitters, receivers, amplifiers and tapers. */
class SystemEditsTest {
    private final Link link = Templates.emptyLink(UnitSystem.PHYSICAL);
    private final History history = new History(link, Links::catalog, () -> {});
    private final Edits edits = history.edits();

    private Node insert(Fragment fragment) {
        assertTrue(history.execute(edits.insert(fragment, Slot.endOf(link))));
        return fragment.nodes().getLast();
    }

    @Test
    void aFirstTransmitterBringsAReceiverAndChoosesTheGrid() {
        insert(Templates.of(Tag.TRANSMITTER, UnitSystem.PHYSICAL, Links.catalog()));
        Node receiver = link.getReceiver();
        assertEquals(Map.of("wavelength", "1550 nm"), Nodes.attributes(link.getGrid()));
        insert(Templates.of(Tag.TRANSMITTER, UnitSystem.PHYSICAL, Links.catalog()));
        insert(Templates.of(Tag.MONITOR, UnitSystem.PHYSICAL, Links.catalog()));
        assertSame(receiver, Nodes.children(link).getLast());
        history.execute(edits.delete(List.of(receiver)));
        assertNull(link.getReceiver());
        history.undo();
        assertSame(receiver, link.getReceiver());
    }

    @Test
    void aSettingTakesThePlaceOfThoseThatItStandsFor() {
        Node amplifier = insert(Templates.of(Tag.AMPLIFIER, UnitSystem.PHYSICAL, Links.catalog()));
        history.execute(edits.set(amplifier, "restoreLoss", "true"));
        assertEquals(Map.of("restoreLoss", "true"), Nodes.attributes(amplifier));
        history.undo();
        assertEquals(Map.of("gain", "16 dB"), Nodes.attributes(amplifier));

        Node transmitter = insert(Templates.of(Tag.TRANSMITTER, UnitSystem.PHYSICAL, Links.catalog()));
        history.execute(edits.set(transmitter, "extinctionRatio", "10 dB"));
        history.execute(edits.set(transmitter, "format", "qpsk"));
        assertEquals(
                Set.of("format", "symbolRate", "power"),
                Nodes.attributes(transmitter).keySet());
    }

    @Test
    void aTaperKeepsBothOfItsFibers() {
        Node span = insert(Templates.taperedSpan());
        history.execute(edits.set(link.getFibers().getLast(), "name", "Thin"));
        assertEquals(List.of("DDF start", "Thin"), Nodes.fiberNames(span));
        Fragment copy =
                Fragment.parse(Fragment.copyOf(List.of(span), link).text()).orElseThrow();
        history.execute(edits.set(link.getFibers().getLast(), "D", "2 ps/(nm km)"));
        assertEquals(List.of("DDF start", "Thin 2"), Nodes.fiberNames(insert(copy)));
    }
}
