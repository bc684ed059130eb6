package org.kerrline.engine.light;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kerrline.api.model.GainMedium;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.engine.raman.RamanSolver;

/**
 * What depends on the light that comes to a stage, besides an element's own response: the Raman exchange or the saturated gain of a span, and the
 * gain of an amplifier that restores a loss which the light has changed. One thread uses it.
 */
final class LightDependence {
    private final List<Carrier> carriers;
    private final long steadyChannels;

    /** The centre of each carrier that has light, and the two ends of the whole spectrum. */
    private final double[] omegas;

    private final RamanSolver solver;

    /** Since the last amplifier, beyond what the stages state for weak light. */
    private double furtherLoss;

    LightDependence(List<Carrier> carriers) {
        this.carriers = carriers;
        List<Carrier> lit =
                carriers.stream().filter(carrier -> carrier.power() > 0).toList();
        steadyChannels =
                lit.stream().filter(carrier -> carrier.pulse().isEmpty()).count();
        DoubleStream ends = lit.isEmpty()
                ? DoubleStream.empty()
                : DoubleStream.of(
                        lit.getFirst().omega() + lit.getFirst().spectrum().offsets()[0],
                        lit.getLast().omega() + lit.getLast().spectrum().highest());
        omegas = DoubleStream.concat(lit.stream().mapToDouble(Carrier::omega), ends)
                .map(omega -> omega + 0.0)
                .sorted()
                .distinct()
                .toArray();
        solver = new RamanSolver(omegas);
    }

    /** @throws UnsolvedSpan if a span's exchange has no solution */
    Stage set(Stage stage, List<Track> tracks) {
        return switch (stage) {
            case Stage.Span span
            when omegas.length > 0
                    && span.isDoped()
                    && span.profile().exchange().isEmpty() -> saturated(span, tracks);
            case Stage.Span span
            when omegas.length > 0
                    && span.profile().exchange().isEmpty()
                    && RamanSolver.concerns(span, steadyChannels) ->
                span.with(span.profile().with(solver.profile(span, logPowers(tracks))));
            case Stage.Lumped element when omegas.length > 0 -> element.afterFurtherLoss(furtherLoss);
            default -> stage;
        };
    }

    /** By every line of every carrier. */
    private Stage.Span saturated(Stage.Span span, List<Track> tracks) {
        DoubleStream.Builder lines = DoubleStream.builder();
        DoubleStream.Builder powers = DoubleStream.builder();
        for (int k = 0; k < carriers.size(); k++) {
            double[] offsets = carriers.get(k).spectrum().offsets();
            for (int line = 0; line < offsets.length && carriers.get(k).power() > 0; line++) {
                lines.add(carriers.get(k).omega() + offsets[line]);
                powers.add(tracks.get(k).signal().at(line)
                        * Math.exp(-span.profile().connectorLoss()));
            }
        }
        return span.saturated(
                lines.build().toArray(),
                List.of(new GainMedium.Spectrum(0, powers.build().toArray())));
    }

    /** @param met as {@link #set} gave it, and held if it follows the power */
    void passed(Stage met, List<Track> before) {
        if (met instanceof Stage.Lumped element) {
            furtherLoss = element.type().isAmplifier()
                    ? 0
                    : furtherLoss + element.insertionLoss() - element.declared().insertionLoss();
        } else if (met instanceof Stage.Span span && span.profile().exchange().isPresent()) {
            double[] logPowers = logPowers(before);
            double input = Double.NEGATIVE_INFINITY;
            double output = input;
            for (int k = 0; k < omegas.length; k++) {
                input = Level.logSum(input, logPowers[k]);
                output = Level.logSum(output, logPowers[k] + span.medium().exchanged(omegas[k], span.length()));
            }
            furtherLoss += Double.isFinite(input) ? input - output : 0;
        }
    }

    private double[] logPowers(List<Track> tracks) {

        double[] logPowers = new double[omegas.length];
        Arrays.fill(logPowers, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < carriers.size(); k++) {
            if (carriers.get(k).power() > 0) {
                int place = Arrays.binarySearch(omegas, carriers.get(k).omega() + 0.0);
                logPowers[place] =
                        Level.logSum(logPowers[place], tracks.get(k).signal().logTotal());
            }
        }
        return logPowers;
    }
}
