package org.kerrline.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.kerrline.engine.plan.Plan;
import org.kerrline.study.chaos.Gaussians;
import org.kerrline.study.chaos.Quadrature;

/**
 * All that a study needs, with no tie to the document.
 *
 * @param runs the seeds at each point, the draws of Monte Carlo, or the most that an optimisation takes
 * @param keepsFields whether each run's output is kept: for coherence, or in a tolerance study for its statistics
 * @param nominal the plan of the link as it stands
 */
public record StudyPlan(
        Kind kind,
        Method method,
        int runs,
        int order,
        boolean keepsFields,
        List<Knob> knobs,
        Gaussians gaussians,
        List<Gauge> gauges,
        Variants variants,
        Plan nominal) {
    /** What a study does. */
    public enum Kind {
        SWEEP,
        OPTIMISE,
        ENSEMBLE,
        TOLERANCE
    }

    /** How a tolerance study does it. */
    public enum Method {
        MONTE_CARLO,
        COLLOCATION,
        GALERKIN
    }

    public StudyPlan {
        knobs = List.copyOf(knobs);
        gauges = List.copyOf(gauges);
    }

    public boolean isGalerkin() {
        return kind == Kind.TOLERANCE && method == Method.GALERKIN;
    }

    /** Whether its runs stand at the nodes of {@link #quadrature}. */
    public boolean hasNodes() {
        return kind == Kind.TOLERANCE && method != Method.MONTE_CARLO;
    }

    /** Whether its runs depend on each other, and so cannot be shared among machines. */
    public boolean isCoupled() {
        return kind == Kind.OPTIMISE || isGalerkin();
    }

    /** What each run must find out. */
    public Set<Merit.Origin> origins() {
        Set<Merit.Origin> origins = EnumSet.noneOf(Merit.Origin.class);
        gauges.forEach(gauge -> origins.add(gauge.merit().origin()));
        if (keepsFields || origins.contains(Merit.Origin.RECEIVER) || isGalerkin()) {
            origins.add(Merit.Origin.FIELD);
        }
        return origins;
    }

    /** The measure that an optimisation is after. */
    public Gauge goal() {
        return gauges.stream()
                .filter(gauge -> gauge.goal() != Gauge.Goal.NONE)
                .findFirst()
                .orElseThrow();
    }

    /** How many runs it has, or may have. It is a double, as a product of lists could overflow a long. */
    public double size() {
        if (hasNodes()) {
            return Math.pow(nodesPerVariable(), knobs.size());
        }
        return knobs.stream()
                .mapToDouble(knob -> Math.max(1, knob.levels().size()))
                .reduce(runs, (a, b) -> a * b);
    }

    /** n + 1 nodes project a polynomial of degree n exactly, and 2n + 1 its cube. */
    private int nodesPerVariable() {
        return method == Method.GALERKIN ? 2 * order + 1 : order + 1;
    }

    /** Where the runs of a tolerance study stand, in independent standard normal variables. */
    public Quadrature quadrature() {
        return hasNodes()
                ? Quadrature.gaussHermite(knobs.size(), nodesPerVariable())
                : Quadrature.random(knobs.size(), runs, nominal.setup().seed());
    }

    /** Seeds vary fastest, and then the variables in their order. An optimisation has none in advance. */
    public List<Trial> trials() {
        return switch (kind) {
            case OPTIMISE -> List.of();
            case TOLERANCE ->
                Arrays.stream(quadrature().nodes()).map(this::drawn).toList();
            case SWEEP, ENSEMBLE ->
                IntStream.range(0, (int) size()).mapToObj(this::swept).toList();
        };
    }

    /** The one in the middle, or the one that the link itself is. */
    Trial typical() {
        return kind == Kind.SWEEP || kind == Kind.ENSEMBLE
                ? new Trial(knobs.stream()
                        .map(knob -> knob.levels().get(knob.levels().size() / 2))
                        .toList())
                : new Trial(knobs.stream().map(knob -> knob.text(knob.centre())).toList());
    }

    private Trial drawn(double[] independent) {
        double[] correlated = gaussians.correlate(independent);
        return new Trial(IntStream.range(0, knobs.size())
                .mapToObj(k ->
                        knobs.get(k).text(knobs.get(k).centre() + knobs.get(k).deviation() * correlated[k]))
                .toList());
    }

    private Trial swept(int index) {
        List<String> values = new ArrayList<>();
        int rest = index / runs;
        for (Knob knob : knobs) {
            values.add(knob.levels().get(rest % knob.levels().size()));
            rest /= knob.levels().size();
        }
        return new Trial(
                values, runs > 1 ? OptionalLong.of(nominal.setup().seed() + index % runs) : OptionalLong.empty());
    }
}
