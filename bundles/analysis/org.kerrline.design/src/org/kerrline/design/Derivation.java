package org.kerrline.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.part.Derived;
import org.kerrline.api.source.Emitter;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.MapSummary;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.Source;

/** Works out the derived values of one node. The plan's stages and emitters stand in the same order as the link's. */
public final class Derivation {
    private static final Unit DECIBELS = Unit.of("dB");

    /** An accumulated dispersion below this, in s/m, is what is left of a sum that is zero. */
    private static final double ROUND_OFF = 1e-12;

    /** A pulse that lies further than this share of the carrier from it gets a fiber's values at its own frequency. */
    private static final double OFF_CENTRE = 0.01;

    private final Link link;
    private final Budget budget;
    private final Plan plan;
    private final Grid grid;
    private final boolean physical;

    private final List<Derived> found = new ArrayList<>();

    private Derivation(Link link, Plan plan, Budget budget) {
        this.link = link;
        this.budget = budget;
        this.plan = plan;
        grid = plan.grid();
        physical = grid.units() == UnitSystem.PHYSICAL;
    }

    /** For a node of the link that the plan and the budget were made from. The plan has the grid of a run. */
    public static List<Derived> of(Node node, Link link, Plan plan, Budget budget) {
        return new Derivation(link, plan, budget).of(node);
    }

    private List<Derived> of(Node node) {
        if (node == link) {
            add("points", "Time step", Measure.TIME, grid.step());
            add("window", "Resolution", Measure.FREQUENCY, 1 / grid.window());
            if (plan.origin().hasFreePoints() || plan.origin().hasFreeWindow()) {
                found.add(new Derived("", "First choice", GridAdvice.describe(grid)));
            }
            add("", "Grid bandwidth", Measure.FREQUENCY, 1 / grid.step());
            totals(plan.line(), budget.readings().getFirst(), budget.end());
        } else if (node instanceof Source source) {
            found.addAll(plan.launch()
                    .emitters()
                    .get(link.getSources().indexOf(source))
                    .derived());
        } else if (node instanceof Element element) {
            element(element);
        }
        return found;
    }

    /** An element within a map is described as light first meets it. One that light never meets has no budget. */
    private void element(Element element) {
        Stage stage = stage(element);
        long before = passesBefore(element);
        Optional<Reading> input = budget.after(before).filter(_ -> isReached(element));
        Optional<Reading> output = budget.after(before + passes(stage));
        if (input.isEmpty() || output.isEmpty()) {
            return;
        }
        switch (stage) {
            case Stage.Span span -> span(span, input.get(), output.get());
            case Stage.Repeat map -> {
                totals(map, input.get(), output.get());
                add(
                        "",
                        "Map strength",
                        Measure.NUMBER,
                        MapSummary.of(map, 0, grid)
                                .strength(budget.carriers().get(budget.chosen()).width()));
            }
            case Stage.Lumped amplifier
            when amplifier.type().isAmplifier() -> {
                level("Gain", "dB", gain(input.get(), output.get()));
                levels(output.get());
            }
            case Stage.Monitor _ -> {
                levels(output.get());
                if (physical) {
                    level(
                            "Dispersion",
                            "ps/nm",
                            Unit.of("ps/nm")
                                    .fromSi(budget.dispersion(output.get().gdd(), 0)));
                }
            }
            case Stage.Lumped lumped
            when !lumped.weak().isFlat() && lumped.transfer().response().isPresent() ->
                level("Signal loss", "dB", -gain(input.get(), output.get()));
            default -> {}
        }
    }

    private void levels(Reading reading) {
        if (budget.isAbsolute()) {
            level("Total power", "dBm", reading.dBm());
            level("OSNR", "dB", reading.levels().get(budget.chosen()).osnr());
        }
    }

    private static double gain(Reading input, Reading output) {
        return output.dBm() - input.dBm();
    }

    private static long passes(Stage stage) {
        return stage instanceof Stage.Repeat map ? (long) map.passes() : 1;
    }

    private boolean isReached(EObject node) {
        return !(node.eContainer() instanceof Sequence parent) || passes(stage(parent)) > 0 && isReached(parent);
    }

    private Stage stage(EObject node) {
        if (node.eContainer() instanceof Sequence parent) {
            return ((Stage.Repeat) stage(parent))
                    .body()
                    .get(parent.getElements().indexOf(node));
        }
        return plan.line();
    }

    /** How many elements light has passed when it first meets this node. */
    private long passesBefore(EObject node) {
        if (!(node.eContainer() instanceof Sequence parent)) {
            return 0;
        }
        List<Stage> earlier = ((Stage.Repeat) stage(parent))
                .body()
                .subList(0, parent.getElements().indexOf(node));
        return passesBefore(parent)
                + earlier.stream().mapToLong(Derivation::passes).sum();
    }

    private void totals(Stage.Repeat repeat, Reading input, Reading output) {
        add("", "Length", Measure.DISTANCE, repeat.length());
        level("Net gain", "dB", gain(input, output));
        if (physical) {
            double dispersion = budget.dispersion(output.gdd() - input.gdd(), 0);
            double shown = Math.abs(dispersion) < ROUND_OFF ? 0 : dispersion;
            add("", "Residual dispersion", "ps/nm", shown);
            add("", "Mean D", "ps/(nm km)", shown / repeat.length());
        }
    }

    /** The lengths and the soliton order are for the first pulse, at its launch width and its power on arriving here. */
    private void span(Stage.Span span, Reading input, Reading output) {
        double centre = plan.launch().emitters().stream()
                .filter(emitter -> emitter.pulseSize().isPresent())
                .mapToDouble(Emitter::centre)
                .findFirst()
                .orElse(0);
        double omega = physical && Math.abs(centre) > OFF_CENTRE * grid.carrier() ? centre : 0;
        Optics optics = Optics.at(span.fiber(), omega);
        if (omega != 0) {
            add("", "Values at", "nm", grid.wavelength() / (1 + omega / grid.carrier()));
        }
        double gain = input.logPower()
                - budget.readings().getFirst().logPower()
                - span.profile().connectorLoss();
        found.add(
                new Derived("length", "Span loss", Quantity.format(DECIBELS.fromSi(span.insertionLoss()), 4) + " dB"));
        if (physical) {
            double dispersion = Optics.dispersion(optics.beta2(), grid.carrier() + omega);
            add("D", "β₂", "ps²/km", optics.beta2());
            add("zeroDispersionWavelength", "D", "ps/(nm km)", dispersion);
            add("beta2", "D", "ps/(nm km)", dispersion);
            for (String table : List.of("dispersionTable", "indexTable")) {
                add(table, "D", "ps/(nm km)", dispersion);
                add(table, "β₂", "ps²/km", optics.beta2());
            }
            add("slope", "β₃", "ps³/km", optics.beta3());
            add("effectiveArea", "γ", "1/(W km)", optics.gamma());
            double gdd = omega == 0
                    ? output.gdd() - input.gdd()
                    : Derivatives.of(span, omega, grid).second();
            add("", "Span dispersion", "ps/nm", Optics.dispersion(gdd, grid.carrier() + omega));
        }
        plan.launch().emitters().stream()
                .flatMap(emitter -> emitter.pulseSize().stream())
                .findFirst()
                .ifPresent(pulse -> {
                    double dispersive = pulse.t0() * pulse.t0() / Math.abs(optics.beta2());
                    double nonlinear = 1 / Math.abs(optics.gamma() * pulse.peakPower() * Math.exp(gain));
                    add("", "Dispersion length", Measure.DISTANCE, dispersive);
                    add("", "Nonlinear length", Measure.DISTANCE, nonlinear);
                    if (optics.beta2() * optics.gamma() < 0) {
                        add("", "Soliton order", Measure.NUMBER, Math.sqrt(dispersive / nonlinear));
                    }
                });
    }

    /** A figure in a unit of its own, without the round-off of a sum. */
    private void level(String label, String unit, double value) {
        if (Double.isFinite(value)) {
            found.add(new Derived("", label, Quantity.format(Math.rint(1e6 * value) / 1e6, 5) + " " + unit));
        }
    }

    private void add(String beside, String label, Measure measure, double value) {
        if (Double.isFinite(value)) {
            found.add(new Derived(beside, label, measure.format(value, grid.units(), 4)));
        }
    }

    private void add(String beside, String label, String unit, double value) {
        if (Double.isFinite(value)) {
            found.add(new Derived(beside, label, Quantity.format(Unit.of(unit).fromSi(value), 5) + " " + unit));
        }
    }
}
