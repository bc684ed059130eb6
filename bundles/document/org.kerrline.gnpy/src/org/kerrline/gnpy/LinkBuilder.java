package org.kerrline.gnpy;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.TimeGrid;

/** Writes the transmitters, fibers and elements of a link. */
final class LinkBuilder {
    private final Link link = (Link) Tag.LINK.create();
    private final Map<Map<String, String>, String> fibers = new HashMap<>();
    private final double centre;
    private final boolean exchange;

    /**
     * The grid lies at the centre of the comb with the most channels, of which a run takes some.
     *
     * @param exchange whether the fibers have Raman scattering on
     */
    LinkBuilder(List<Comb> combs, int simulated, boolean exchange) {
        this.exchange = exchange;
        Comb largest = Collections.max(combs, Comparator.comparingInt(Comb::count));
        centre =
                combs.stream().mapToDouble(comb -> comb.count() * comb.centre()).sum()
                        / combs.stream().mapToInt(Comb::count).sum();
        link.setGrid((TimeGrid) Nodes.create(Tag.GRID, "wavelength", frequency(largest.centre())));
        link.setSolver(OfSolver.forData());
        for (Comb comb : combs) {
            Node transmitter = Nodes.create(
                    Tag.TRANSMITTER,
                    "format",
                    "qpsk",
                    "polarisations",
                    "2",
                    "channels",
                    Integer.toString(comb.count()));
            Map.of(
                            "symbolRate", LinkText.of(comb.rate() / 1e9, "GBd"),
                            "power", LinkText.of(comb.power(), "dBm"),
                            "spacing", LinkText.of(comb.spacing() / 1e9, "GHz"),
                            "rollOff", LinkText.of(comb.rollOff(), ""),
                            "wavelength", frequency(comb.centre()),
                            "simulated", Integer.toString(comb == largest ? simulated : 0),
                            "osnr", comb.osnr() < RoadmPath.NOISELESS ? LinkText.of(comb.osnr(), "dB") : "")
                    .forEach((key, text) -> Overrides.replace(link, new Overrides.Place(transmitter, key), text));
            link.getSources().add((Source) transmitter);
        }
    }

    static String frequency(double hertz) {
        return LinkText.of(hertz / 1e12, "THz");
    }

    Link link() {
        return link;
    }

    void add(Tag tag, String... keysAndValues) {
        link.getElements().add((Element) Nodes.create(tag, keysAndValues));
    }

    void attenuate(String name, double loss) {
        if (Math.abs(loss) > 1e-9) {
            add(Tag.ATTENUATOR, "name", name, "loss", LinkText.of(loss, "dB"));
        }
    }

    /** A fiber or a splice. */
    void addPassive(Hop hop) throws IOException {
        if (!(hop instanceof GnpyFiber fiber)) {
            attenuate(hop.uid(), hop.loss());
            return;
        }
        String uid = fiber.uid();
        String name = fiberNamed(fiber.element().text("type_variety"), fiber.settings(centre, exchange));
        attenuate(uid + " pad", fiber.pad());
        attenuate(uid + " in", fiber.connectorIn());
        // GNPy takes the output connector's loss from the pumps of both directions.
        addPumps(fiber, "coprop", "forward", AmplifierType.ratio(-fiber.connectorOut()));
        SortedMap<Double, Double> splices = fiber.splices();
        splices.putIfAbsent(fiber.length(), 0.0);
        double z = 0;
        for (Map.Entry<Double, Double> splice : splices.entrySet()) {
            add(Tag.SPAN, "name", uid, "fiber", name, "length", LinkText.of((splice.getKey() - z) / 1e3, "km"));
            attenuate(uid + " splice", splice.getValue());
            z = splice.getKey();
        }
        attenuate(uid + " out", fiber.connectorOut());
        addPumps(fiber, "counterprop", "backward", 1);
    }

    private void addPumps(GnpyFiber fiber, String way, String direction, double share) throws IOException {
        int number = 0;
        for (Json pump : fiber.pumps()) {
            number++;
            String stated = pump.text("propagation_direction").toLowerCase(Locale.ROOT);
            if (!stated.matches("co(unter)?prop")) {
                throw pump.problem("must have \"coprop\" or \"counterprop\" as its \"propagation_direction\".");
            }
            if (stated.equals(way)) {
                add(
                        Tag.ELEMENT,
                        "name",
                        fiber.uid() + " pump " + number,
                        "type",
                        "raman-pump",
                        "wavelength",
                        frequency(pump.positive("frequency")),
                        "power",
                        LinkText.of(1e3 * share * pump.number("power"), "mW"),
                        "direction",
                        direction);
            }
        }
    }

    /** Spans of equal settings share a fiber. */
    private String fiberNamed(String variety, Map<String, String> values) {
        return fibers.computeIfAbsent(values, _ -> {
            String name = Nodes.fiber(link, variety.strip()).isEmpty() ? variety : variety + " #" + (fibers.size() + 1);
            Fiber fiber = (Fiber) Nodes.create(Tag.FIBER, "name", name, "model", "manakov");
            values.forEach((key, value) -> fiber.getParams().add(Nodes.newParam(key, value)));
            link.getFibers().add(fiber);
            return name;
        });
    }
}
