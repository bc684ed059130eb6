package org.kerrline.route.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Interval;
import org.kerrline.link.Nodes;
import org.kerrline.link.PartDeclarations;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.Catalogue;
import org.kerrline.route.Datasheet;
import org.kerrline.route.ModulePart;
import org.kerrline.route.Route;

/** Goes through the equipment of one site: what it is, how it is set, and whether that is within its ratings. */
final class EquipmentCheck {
    /** Gains and powers are those of all channels together, which a tilt moves a little. In dB. */
    private static final double SLACK = 0.05;

    /** A compensator's dispersion may differ from its part's by this share. */
    private static final double TOLERANCE = 0.005;

    private final Route.Site site;
    private final LineReadings line;
    private final Catalogue catalogue;
    private final Grid grid;
    private final List<String> settings = new ArrayList<>();
    private final List<Breach> breaches = new ArrayList<>();
    private final List<Materials.Item> items = new ArrayList<>();

    EquipmentCheck(Route.Site site, LineReadings line, Catalogue catalogue, Parts parts, Grid grid) {
        this.site = site;
        this.line = line;
        this.catalogue = catalogue;
        this.grid = grid;
        int secondStage = -1;
        for (int k = site.from(); k < site.end(); k++) {
            Element element = element(k);
            if (k == secondStage) {
                settings.add("its second stage, " + Datasheet.text(gain(k, k), 1, "dB"));
            } else if (parts.amplifies(element)) {
                secondStage = amplifier(k);
            } else if (element instanceof Span || Parts.compensates(element)) {
                compensator(k);
            } else if (!(element instanceof Monitor)) {
                String name = Parts.attenuates(element)
                        ? Route.PAD
                        : line.stages().get(k).label();
                settings.add(name + " " + Datasheet.text(-gain(k, k), 1, "dB"));
                items.add(new Materials.Item(name, Parts.attenuates(element) ? "attenuator" : "other", 1, Double.NaN));
            }
        }
    }

    List<String> settings() {
        return List.copyOf(settings);
    }

    List<Breach> breaches() {
        return breaches;
    }

    List<Materials.Item> items() {
        return items;
    }

    private Element element(int index) {
        return site.equipment().get(index - site.from());
    }

    private double gain(int first, int last) {
        return line.before(last + 1).dBm() - line.before(first).dBm();
    }

    /** An amplifier with a mid-stage is two elements of its name. This gives the index of its last. */
    private int amplifier(int first) {
        Optional<AmplifierPart> type = catalogue.typeOf(element(first), AmplifierPart.class);
        int last = IntStream.range(first + 1, site.end())
                .filter(k -> type.filter(
                                part -> part.midStageLoss() > 0 && part.name().equals(Nodes.name(element(k))))
                        .isPresent())
                .findFirst()
                .orElse(first);
        double gain = gain(first, last);
        double output = line.before(last + 1).dBm();
        String name = line.stages().get(first).label();
        String tilt = Nodes.typed(element(first), "tilt");
        settings.add(name + " at " + Datasheet.text(gain, 1, "dB")
                + (tilt.isEmpty()
                        ? ""
                        : " and " + Quantity.format(Quantity.parse(tilt).number(), 2) + " "
                                + Quantity.parse(tilt).unit())
                + ", giving " + Datasheet.text(output, 1, "dBm"));
        items.add(type.map(part -> Materials.Item.of(part, 1))
                .orElse(new Materials.Item(name, PartDeclarations.AMPLIFIER, 1, Double.NaN)));
        type.ifPresent(part -> {
            double ageing = line.before(first).dBm() - line.agedBefore(first).dBm();
            if (gain < part.gain().low() - SLACK || gain + ageing > part.gain().high() + SLACK) {
                breach(
                        "gain",
                        first,
                        "is set to " + Datasheet.text(gain, 2, "dB")
                                + (ageing > SLACK
                                        ? ", and needs " + Datasheet.text(ageing, 2, "dB") + " more in its life"
                                        : "")
                                + ". Its range is " + part.gain().describe("dB"));
            }
            requireAtMost("output power", last, "gives", output, part.maxPower(), "dBm");
            if (last > first + 1) {
                requireAtMost("mid-stage loss", first, "holds", -gain(first + 1, last - 1), part.midStageLoss(), "dB");
            }
        });
        return last;
    }

    private void compensator(int index) {
        Optional<ModulePart> type = catalogue.typeOf(element(index), ModulePart.class);
        Stage stage = line.stages().get(index);
        double omega = type.map(part -> Constants.angularFrequency(part.reference(grid)) - grid.carrier())
                .orElse(0.0);
        double dispersion = LineReadings.dispersion(stage, omega, grid);
        settings.add(stage.label() + " of " + Datasheet.text(dispersion, 1, "ps/nm"));
        items.add(type.map(part -> Materials.Item.of(part, 1))
                .orElse(new Materials.Item(settings.getLast(), PartDeclarations.COMPENSATOR, 1, Double.NaN)));
        type.ifPresent(part -> {
            Interval range = part.dispersion();
            if (range.excess(dispersion) > TOLERANCE * Math.abs(dispersion) + Breach.SLACK) {
                breach(
                        "dispersion",
                        index,
                        "is set to " + Datasheet.text(dispersion, 1, "ps/nm") + ". The part has "
                                + (range.low() == range.high()
                                        ? Datasheet.text(range.low(), 1, "ps/nm")
                                        : range.describe("ps/nm")));
            }
            requireAtMost("input power", index, "takes", line.before(index).dBm(), part.maxPower(), "dBm");
        });
    }

    private void requireAtMost(String limit, int index, String verb, double value, double most, String unit) {
        if (value > most + SLACK) {
            breach(
                    limit,
                    index,
                    verb + " " + Datasheet.text(value, 2, unit) + ". Its greatest " + limit + " is "
                            + Datasheet.text(most, 2, unit));
        }
    }

    private void breach(String limit, int index, String predicate) {
        breaches.add(new Breach(
                limit,
                site.name(),
                0,
                element(index),
                "At " + site.name() + ", " + line.stages().get(index).label() + " " + predicate + "."));
    }
}
