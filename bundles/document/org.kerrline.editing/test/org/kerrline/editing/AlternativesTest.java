package org.kerrline.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.library.Kerrline;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.tests.Links;

/** Switching the way in which a value is given. */
class AlternativesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # β₂ = −Dλ²/2πc at 1310 nm; γ = 2πn₂/λA; E = √π P t₀ and FWHM = 2√(ln 2) t₀ for a Gaussian.
            F     | D         | beta2         | -15.4879 ps^2/km
            F     | gamma     | effectiveArea | 81.0734 µm^2
            pulse | peakPower | energy        | 10.6347 pJ
            pulse | t0        | fwhm          | 4.99533 ps
            """)
    void aValueIsConvertedAndBack(String owner, String from, String to, String expected) {
        Link link = new Kerrline(catalog())
                .parse(
                        physical(
                                256,
                                "100 ps",
                                fiber("D=17 ps/(nm km)", "referenceWavelength=1310 nm", "gamma=1.3 1/(W km)")
                                        + "<pulse shape='gaussian' peakPower='2 W' t0='3 ps'/>" + span("1 m")),
                        Path.of("a.link"))
                .resource()
                .link();
        String before = LinkWriter.write(link);
        History history = new History(link, Links::catalog, () -> {});
        Node node = Overrides.locate(link, owner + "." + from).node();
        double original = Quantity.parse(Nodes.typed(node, from)).si();
        Alternatives alternatives = new Alternatives(history.edits(), node, Path.of("a.link"));
        Parameter given = history.edits().parts().parameters(node).stream()
                .filter(each -> each.key().equals(from))
                .findFirst()
                .orElseThrow();

        assertTrue(history.execute(alternatives.convert(given)));
        assertEquals("", Nodes.typed(node, from));
        assertEquals(
                1,
                Quantity.parse(Nodes.typed(node, to)).si()
                        / Quantity.parse(expected).si(),
                1e-5);
        assertTrue(alternatives.isSpare(given));
        assertTrue(history.execute(alternatives.convert(alternatives.to(given).orElseThrow())));
        assertEquals(1, Quantity.parse(Nodes.typed(node, from)).si() / original, 1e-8);
        plan(LinkWriter.write(link));
        history.undo();
        history.undo();
        assertEquals(before, LinkWriter.write(link));
    }
}
