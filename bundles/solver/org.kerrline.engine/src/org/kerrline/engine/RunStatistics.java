package org.kerrline.engine;

import java.util.List;
import java.util.stream.Stream;
import org.kerrline.results.Warning;

/**
 * What a run has gathered up to some point, apart from its samples.
 *
 * @param drift the conservation error of the spans that are finished
 * @param stepError their estimated error, summed, where the integrator does not control it
 * @param exact whether light has met nothing but the fiber of its exact solution
 */
record RunStatistics(
        double z,
        long steps,
        long rejected,
        double drift,
        double stepError,
        boolean exact,
        EdgeLight edges,
        List<Calibration> calibrations,
        List<Warning> warnings) {

    private static final int MOST_CALIBRATIONS = 16;

    static RunStatistics start() {
        return new RunStatistics(0, 0, 0, 0, 0, true, EdgeLight.NONE, List.of(), List.of());
    }

    RunStatistics withSteps(long moreSteps, long moreRejected) {
        return new RunStatistics(
                z, steps + moreSteps, rejected + moreRejected, drift, stepError, exact, edges, calibrations, warnings);
    }

    RunStatistics afterSpan(double length, double spanDrift) {
        return new RunStatistics(
                z + length, steps, rejected, drift + spanDrift, stepError, exact, edges, calibrations, warnings);
    }

    RunStatistics withStepError(double more) {
        return new RunStatistics(z, steps, rejected, drift, stepError + more, exact, edges, calibrations, warnings);
    }

    RunStatistics withEdges(EdgeLight found) {
        return new RunStatistics(z, steps, rejected, drift, stepError, exact, found, calibrations, warnings);
    }

    /** It replaces the one of the same span. Only the latest few are kept. */
    RunStatistics with(Calibration latest) {
        List<Calibration> kept = Stream.concat(
                        Stream.of(latest),
                        calibrations.stream().filter(old -> !old.isOf(latest.fiber(), latest.length())))
                .limit(MOST_CALIBRATIONS)
                .toList();
        return new RunStatistics(z, steps, rejected, drift, stepError, exact, edges, kept, warnings);
    }

    RunStatistics pastExactSolution() {
        return new RunStatistics(z, steps, rejected, drift, stepError, false, edges, calibrations, warnings);
    }

    boolean has(String code) {
        return warnings.stream().anyMatch(warning -> warning.code().equals(code));
    }

    /** Only the first warning of each kind is kept: it says where the trouble began. */
    RunStatistics withWarning(String code, String message) {
        if (has(code)) {
            return this;
        }
        List<Warning> more = Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                .toList();
        return new RunStatistics(z, steps, rejected, drift, stepError, exact, edges, calibrations, more);
    }
}
