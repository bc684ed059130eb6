package org.kerrline.engine;

import java.util.List;
import java.util.stream.Stream;
import org.kerrline.results.Warning;

/**
 * What a run has gathered up to some point, apart from its samples.
 *
 * @param noise an upper bound on the mean power of amplifier noise in one component
 * @param drift the conservation error of the spans that are finished
 * @param stepError their estimated error, summed, where the integrator does not control it
 * @param exact whether light has met nothing but the fiber of its exact solution
 */
record Tally(
        double z,
        long steps,
        long rejected,
        double noise,
        double drift,
        double stepError,
        boolean exact,
        EdgeWatch.Findings edges,
        List<Calibration> calibrations,
        List<Warning> warnings) {

    private static final int MOST_CALIBRATIONS = 16;

    static Tally start() {
        return new Tally(0, 0, 0, 0, 0, 0, true, EdgeWatch.Findings.NONE, List.of(), List.of());
    }

    Tally withNoise(double power) {
        return new Tally(z, steps, rejected, power, drift, stepError, exact, edges, calibrations, warnings);
    }

    Tally withSteps(long moreSteps, long moreRejected) {
        return new Tally(
                z,
                steps + moreSteps,
                rejected + moreRejected,
                noise,
                drift,
                stepError,
                exact,
                edges,
                calibrations,
                warnings);
    }

    Tally afterSpan(double length, double spanDrift) {
        return new Tally(
                z + length, steps, rejected, noise, drift + spanDrift, stepError, exact, edges, calibrations, warnings);
    }

    Tally withStepError(double more) {
        return new Tally(z, steps, rejected, noise, drift, stepError + more, exact, edges, calibrations, warnings);
    }

    Tally withEdges(EdgeWatch.Findings found) {
        return new Tally(z, steps, rejected, noise, drift, stepError, exact, found, calibrations, warnings);
    }

    /** It replaces the one of the same span. Only the latest few are kept. */
    Tally with(Calibration latest) {
        List<Calibration> kept = Stream.concat(
                        Stream.of(latest),
                        calibrations.stream().filter(old -> !old.isOf(latest.fiber(), latest.length())))
                .limit(MOST_CALIBRATIONS)
                .toList();
        return new Tally(z, steps, rejected, noise, drift, stepError, exact, edges, kept, warnings);
    }

    Tally pastExactSolution() {
        return new Tally(z, steps, rejected, noise, drift, stepError, false, edges, calibrations, warnings);
    }

    boolean has(String code) {
        return warnings.stream().anyMatch(warning -> warning.code().equals(code));
    }

    /** Only the first warning of each kind is kept: it says where the trouble began. */
    Tally withWarning(String code, String message) {
        if (has(code)) {
            return this;
        }
        List<Warning> more = Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                .toList();
        return new Tally(z, steps, rejected, noise, drift, stepError, exact, edges, calibrations, more);
    }
}
