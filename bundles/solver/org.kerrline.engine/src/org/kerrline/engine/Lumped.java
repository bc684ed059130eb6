package org.kerrline.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;

/** What elements of no length do to the field of one run, in place, and what they do to its noise. */
final class Lumped {
    private final Plan plan;
    private final Grid grid;
    private final Recorder recorder;
    private final double[] omegas;
    private NoiseFloor floor;

    Lumped(Plan plan, Recorder recorder) {
        this.plan = plan;
        this.recorder = recorder;
        grid = plan.grid();
        omegas = recorder.transform().omegas(grid);
        floor = NoiseFloor.of(plan);
    }

    NoiseFloor floor() {
        return floor;
    }

    void resume(NoiseFloor earlier) {
        floor = earlier;
    }

    /** @param random is this element's own */
    void pass(Stage stage, Field field, RandomGenerator random) {
        switch (stage) {
            case Stage.Amplifier amplifier -> amplify(settled(amplifier, field), field, random);
            case Stage.Attenuator attenuator -> scale(-attenuator.loss(), field);
            case Stage.Filter _, Stage.Compensator _ -> filter(stage, field);
            case Stage.Contributed element -> contributed(element, field, random);
            case Stage.Monitor _ -> {}
            case Stage.Span _, Stage.Repeat _ -> throw new IllegalArgumentException(stage.label() + " is not lumped");
        }
    }

    /** The amplifier at the gain that this light gives it. */
    private Stage.Amplifier settled(Stage.Amplifier amplifier, Field field) {
        if (!amplifier.followsPower()) {
            return amplifier;
        }
        Field spectrum = recorder.spectrumOf(field);
        double duty = grid.window() * plan.setup().repetitionRate().orElse(1 / grid.window());
        double input = 0;
        double shaped = 0;
        for (int bin = 0; bin < omegas.length; bin++) {
            double signal = duty * (spectrum.power(bin) - floor.powers()[bin]);
            input += signal;
            shaped += signal * Math.exp(amplifier.shape().logGain(omegas[bin]));
        }
        return amplifier.at(amplifier.control().logGain(Math.max(0, input), Math.max(0, shaped)));
    }

    private void amplify(Stage.Amplifier amplifier, Field field, RandomGenerator random) {
        if (amplifier.shape().isFlat()) {
            scale(amplifier.logGain(0), field);
            addNoise(amplifier.noiseDensity(0), field, random);
            return;
        }
        filter(amplifier, field);
        double[] powers = Arrays.stream(omegas)
                .map(omega -> amplifier.noiseDensity(omega) / grid.window())
                .toArray();
        Field noise = field.blank();
        addGaussian(bin -> powers[bin], noise, random);
        recorder.transform().toTime(noise, noise);
        Pointwise.addScaled(field, 1, noise, field);
        floor = floor.after(_ -> 1, bin -> field.components() * powers[bin]);
        bound(1, omegas.length * Arrays.stream(powers).max().orElse(0));
    }

    /** Multiplies the power by the exponential of this. */
    void scale(double logGain, Field field) {
        if (logGain != 0) {
            double gain = Math.exp(logGain);
            for (int c = 0; c < field.components(); c++) {
                Pointwise.scale(Math.sqrt(gain), field.component(c));
            }
            floor = floor.after(_ -> gain, _ -> 0);
            bound(gain, 0);
        }
    }

    /** The noise is white over the grid's whole band, 1/Δt. */
    void addNoise(double density, Field field, RandomGenerator random) {
        if (density > 0) {
            double power = density / grid.step();
            addGaussian(_ -> power, field, random);
            floor = floor.after(_ -> 1, _ -> field.components() * density / grid.window());
            bound(1, power);
        }
    }

    private static void addGaussian(IntToDoubleFunction power, Field field, RandomGenerator random) {
        for (int c = 0; c < field.components(); c++) {
            ComplexArray values = field.component(c);
            for (int k = 0; k < values.length(); k++) {
                double deviation = Math.sqrt(power.applyAsDouble(k) / 2);
                values.re()[k] += deviation * random.nextGaussian();
                values.im()[k] += deviation * random.nextGaussian();
            }
        }
    }

    private void filter(Stage stage, Field field) {
        double[] gains = Arrays.stream(omegas)
                .map(omega -> Math.exp(stage.logGain(omega)))
                .toArray();
        ComplexArray factors =
                ComplexArray.of(gains.length, bin -> Complex.polar(Math.sqrt(gains[bin]), stage.phase(omegas[bin])));
        recorder.transform().toSpectrum(field, field);
        for (int c = 0; c < field.components(); c++) {
            Pointwise.multiply(factors, field.component(c), field.component(c));
        }
        recorder.transform().toTime(field, field);
        floor = floor.after(bin -> gains[bin], _ -> 0);
        bound(Arrays.stream(gains).max().orElse(1), 0);
    }

    /** To an amplifier that follows its input, noise that a plug-in adds counts as signal. */
    private void contributed(Stage.Contributed element, Field field, RandomGenerator random) {
        double before = field.squaredNorm();
        Warnings warnings = (code, message) -> recorder.update(tally -> tally.withWarning(code, message));
        element.transfer().apply(field, new ElementPassage(grid, recorder.transform(), random, warnings));
        double gain = before > 0 ? field.squaredNorm() / before : 1;
        boolean known = element.transfer().response().isPresent();
        floor = floor.after(bin -> known ? Math.exp(element.logGain(omegas[bin])) : gain, _ -> 0);
        double density = element.transfer().noiseDensity();
        bound(Math.max(1, gain), density > 0 ? density / grid.step() : 0);
    }

    /** Follows the noise through a length of fiber. */
    void followFiber(Medium medium, double from, double to) {
        floor = floor.after(
                bin -> Math.exp(medium.logGain(omegas[bin], to) - medium.logGain(omegas[bin], from)), _ -> 0);
    }

    /** Follows the noise into a fiber that takes only this share of the components. */
    void followDrop(double kept) {
        floor = floor.after(_ -> kept, _ -> 0);
    }

    private void bound(double gain, double added) {
        recorder.update(tally -> tally.withNoise(tally.noise() * gain + added));
    }

    /** A copy with so many components: new ones are dark, and those past the count are dropped. */
    static Field withComponents(Field field, int components) {
        Field result = new Field(components, field.points());
        for (int c = 0; c < Math.min(components, field.components()); c++) {
            result.component(c).copyFrom(field.component(c));
        }

        return result;
    }
}
