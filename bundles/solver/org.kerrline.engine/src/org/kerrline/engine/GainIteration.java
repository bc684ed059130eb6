package org.kerrline.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.GainMedium;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;

/**
 * Finds the gain of a doped span for the light that a run has. The Kerr effect changes the spectrum that saturates it, and a pump may
 * come from the far end. So the field is carried through the gain again and again, with no noise, until that no longer moves.
 */
record GainIteration(Plan plan, FourierTransform transform) {
    /** As a natural logarithm: 0.0004 dB. */
    private static final double SETTLED = 1e-4;

    private static final int MOST_PASSES = 40;

    /**
     * @param input after the connector; it is left as it is
     * @return nothing if the run was cancelled
     * @throws UnsolvedSpan if it does not converge
     */
    Optional<Stage.Span> solve(Stage.Span span, Field input, long seed, Progress progress) {
        double[] omegas = transform.omegas(plan.grid());
        GainMedium.Spectrum launched = spectrum(0, input);
        Stage.Span solved = span.saturated(omegas, List.of(launched));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<GainMedium.Spectrum> seen = new ArrayList<>(List.of(launched));
            Field field = input.copy();
            Recorder scratch = new Recorder(plan, Sampling.NONE, field);
            scratch.keep(0, field, "", Double.NaN, 0);
            double[] ends = solved.medium().sectionEnds();
            for (double to : ends) {
                double from = seen.getLast().z();
                SpanRunner runner =
                        new SpanRunner(plan, solved.medium().section(from, to), scratch, false, 1.0 / ends.length);
                if (!runner.run(field, 0, to - from, seed, progress.cancelling())) {
                    return Optional.empty();
                }
                seen.add(spectrum(to, field));
            }
            Medium before = solved.medium();
            solved = span.saturated(omegas, seen);
            if (change(before, solved.medium(), ends) < SETTLED) {
                return Optional.of(solved);
            }
        }
        throw UnsolvedSpan.ofGain(span.label());
    }

    private static double change(Medium before, Medium after, double[] places) {
        return Arrays.stream(after.profile().exchange().orElseThrow().omegas())
                .flatMap(omega -> Arrays.stream(places)
                        .map(z -> Math.abs(after.exchanged(omega, z) - before.exchanged(omega, z))))
                .max()
                .orElse(0);
    }

    private GainMedium.Spectrum spectrum(double z, Field field) {
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        double window = plan.grid().window();
        double duty = window * plan.setup().repetitionRate().orElse(1 / window);
        return new GainMedium.Spectrum(
                z,
                IntStream.range(0, field.points())
                        .mapToDouble(bin -> duty * spectrum.power(bin))
                        .toArray());
    }
}
