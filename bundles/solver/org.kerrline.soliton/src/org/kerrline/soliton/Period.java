package org.kerrline.soliton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.Stage;

/**
 * One round of a map, as a pulse at some frequency sees it. Its noise and random birefringence are left out.
 *
 * @param omega the pulse's centre, from the grid's carrier
 */
public record Period(List<Stage> stages, Grid grid, double omega) {
    private static final int MOST_STAGES = 200;

    /** A net gain of this natural logarithm changes the field by a tenth of the mismatch that is aimed at. */
    private static final double BALANCED = 2e-7;

    public Period {
        stages = List.copyOf(stages);
    }

    /**
     * The period of the map with which a line begins, or the whole line if it has no map.
     *
     * @throws IllegalArgumentException with cause and remedy, if no pulse could return unchanged
     */
    public static Period of(Stage.Repeat line, Grid grid, double omega) {
        Stage.Repeat twice = new Stage.Repeat("", 2, repeated(line));
        require(
                twice.passes() <= 2 * MOST_STAGES,
                "One period has over " + MOST_STAGES + " elements. Shorten the map.");
        List<Stage> rounds = new ArrayList<>();
        twice.walk(rounds::add);
        Period period = new Period(rounds.subList(0, rounds.size() / 2), grid, omega);
        period.stages.forEach(period::requireConservative);
        require(period.length() > 0, "A managed soliton needs a map with fiber in it. Add a span.");
        for (List<Stage> round : List.of(period.stages, rounds.subList(rounds.size() / 2, rounds.size()))) {
            double net =
                    round.stream().mapToDouble(stage -> stage.logGain(omega)).sum();
            require(
                    Math.abs(net) < BALANCED,
                    "One period has a net gain of "
                            + Quantity.format(Unit.of("dB").fromSi(net), 3)
                            + " dB, so no pulse returns unchanged. End it with an amplifier, and let each one restore the loss.");
        }
        return period;
    }

    /** A map that holds only another map and monitors has that one's period. */
    private static List<Stage> repeated(Stage.Repeat line) {
        if (line.body().stream().noneMatch(Stage.Repeat.class::isInstance)) {
            return line.body();
        }
        if (!(acting(line).getFirst() instanceof Stage.Repeat first)) {
            throw new IllegalArgumentException(
                    "A managed soliton is launched straight into its map. Move the elements before the map into it, or remove them.");
        }
        Stage.Repeat map = first;
        while (acting(map).size() == 1 && acting(map).getFirst() instanceof Stage.Repeat inner) {
            map = inner;
        }
        return map.body();
    }

    private static List<Stage> acting(Stage.Repeat map) {
        return map.body().stream()
                .filter(stage -> !(stage instanceof Stage.Monitor))
                .toList();
    }

    private void requireConservative(Stage stage) {
        boolean allowed = switch (stage) {
            case Stage.Span span -> Double.isFinite(span.medium().gamma(0));
            case Stage.Lumped element -> hasFlatAndFixedGain(element);
            default -> true;
        };
        require(
                allowed,
                "A managed soliton is found for Kerr fibers, compensators, and flat and fixed gains and losses. Take \""
                        + stage.label() + "\" out of the map, or make it one of those.");
    }

    private boolean hasFlatAndFixedGain(Stage.Lumped element) {
        return element.transfer().linearity() == Transfer.Linearity.LINEAR
                && element.components() == 1
                && element.transfer().pumps().isEmpty()
                && (element.weak().isFlat()
                        || IntStream.rangeClosed(-grid.points() / 2, grid.points() / 2)
                                .allMatch(k -> element.logGain(grid.omega(k)) == element.logGain(omega)));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public double length() {
        return stages.stream().mapToDouble(Stage::length).sum();
    }

    /** A stage's phase against the frequency from the pulse's centre, in the frame that moves with the pulse. */
    DoubleUnaryOperator about(DoubleUnaryOperator phase) {
        double centre = phase.applyAsDouble(omega);
        double delay = Derivatives.of(phase, omega, grid).first();
        return omega == 0 ? phase : offset -> phase.applyAsDouble(omega + offset) - centre - delay * offset;
    }

    /** A span's fiber on another grid, whose zero of frequency is the pulse's centre. */
    Medium medium(Stage.Span span, Grid own) {
        Profile profile = span.profile();
        Optional<Profile.Taper> taper =
                profile.taper().map(known -> new Profile.Taper(centred(known.end(), own), known.logRatio()));
        return new Medium(centred(span.fiber(), own), span.length(), new Profile(0, taper, profile.pump()));
    }

    private FiberType centred(FiberType fiber, Grid own) {
        Equation equation = fiber.model().equation(fiber.values(), own, (_, _) -> {});
        DoubleUnaryOperator phase = about(at -> equation.linear(0, at).im());
        Equation centred = new Equation() {
            @Override
            public int components() {
                return equation.components();
            }

            @Override
            public Complex linear(int component, double offset) {
                return new Complex(equation.linear(0, omega + offset).re(), phase.applyAsDouble(offset));
            }

            @Override
            public NonlinearTerm nonlinearTerm(Fourier fourier) {
                return equation.nonlinearTerm(fourier);
            }
        };
        return new FiberType(fiber.name(), fiber.model(), fiber.values(), own, centred);
    }
}
