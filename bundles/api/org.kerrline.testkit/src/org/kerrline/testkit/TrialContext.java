package org.kerrline.testkit;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.SourceContext;

/** A link at 1550 nm with a repetition rate of 1 GHz, whose first fiber has β₂ = −20 ps²/km and γ = 1/(W m). */
record TrialContext(Grid grid) implements SourceContext {

    @Override
    public Fourier fourier() {
        return Exercise.FOURIER;
    }

    @Override
    public RandomGenerator random() {
        return new SplittableRandom(1);
    }

    @Override
    public Warnings warnings() {
        return (_, _) -> {};
    }

    @Override
    public OptionalDouble repetitionRate() {
        return OptionalDouble.of(1e9);
    }

    @Override
    public Optional<Equation> firstFiber() {
        Model model = new Specimen();
        Values values = Examples.values(model, Map.of("beta2", "-20 ps^2/km"), UnitSystem.PHYSICAL);
        return Optional.of(model.equation(values, grid, warnings()));
    }
}
