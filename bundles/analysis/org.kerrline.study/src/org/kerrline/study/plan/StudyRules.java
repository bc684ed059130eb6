package org.kerrline.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Origin;
import org.kerrline.link.Nodes;
import org.kerrline.link.StudyDeclarations;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.model.Study;
import org.kerrline.planner.Planning;
import org.kerrline.study.chaos.ChaosBasis;
import org.kerrline.study.chaos.Galerkin;

/** What each kind of study takes, and what it needs of its link. */
public final class StudyRules {
    /** The Galerkin method holds a plan and an evaluator for each node. */
    private static final int MOST_GALERKIN_NODES = 2500;

    private StudyRules() {}

    /** Whether a setting of the study, or of a tag within it, means anything. Forms hide the rest. */
    public static boolean applies(Parameter parameter, Study study) {
        StudyPlan.Kind kind = StudyPlanner.kind(study);
        boolean tolerance = kind == StudyPlan.Kind.TOLERANCE;
        boolean optimises = kind == StudyPlan.Kind.OPTIMISE;
        return switch (parameter.key()) {
            case "method", "order", "field", "mean", "deviation", "between" -> tolerance;
            case "runs" -> !tolerance || Nodes.text(study, OfStudy.METHOD).equalsIgnoreCase("monte-carlo");
            case "coherence" -> !tolerance && !optimises;
            case "values", "points" -> kind == StudyPlan.Kind.SWEEP;
            case "from", "to", "scale" -> !tolerance;
            case "goal", "target" -> optimises;
            case "below", "above" -> !optimises;
            default -> true;
        };
    }

    /** @throws ParameterException unless the study can be run */
    static StudyPlan require(StudyPlan plan) {
        boolean tolerance = plan.kind() == StudyPlan.Kind.TOLERANCE;
        int most = plan.isGalerkin() ? MOST_GALERKIN_NODES : StudyDeclarations.MOST_RUNS;
        require(
                plan.size() <= most,
                OfStudy.KIND,
                "The study has " + Quantity.format(plan.size(), 8) + " points, and the limit is " + most
                        + (tolerance ? ". Lower the order, or use Monte Carlo." : ". Use fewer values or runs."));
        require(
                !plan.hasNodes() || ChaosBasis.isWithinLimits(plan.variables().size(), plan.order()),
                OfStudy.ORDER,
                "Polynomial chaos takes " + ChaosBasis.LIMITS + ". Lower the order, or use Monte Carlo.");
        require(
                !plan.measures().isEmpty() || plan.keepsFields(),
                OfStudy.KIND,
                "The study measures nothing. Add a <measure>.");
        require(
                plan.kind() != StudyPlan.Kind.OPTIMISE
                        || plan.measures().stream()
                                        .filter(measure -> measure.goal() != StudyMeasure.Goal.NONE)
                                        .count()
                                == 1,
                OfStudy.KIND,
                "An optimisation needs a goal in exactly one of its measures.");
        boolean single = plan.kind() == StudyPlan.Kind.SWEEP
                && !plan.keepsFields()
                && plan.measures().stream().noneMatch(StudyMeasure::hasLimit);
        require(
                plan.runs() > 1 || single,
                OfStudy.RUNS,
                "Statistics, outages and optimisation need several runs. Give more than 1.");
        Planning typical = plan.variants().plan(plan.typical());
        if (typical.plan().isEmpty() && (plan.kind() != StudyPlan.Kind.SWEEP || noEndRuns(plan))) {
            throw new ParameterException(
                    OfStudy.KIND, "With the study's values the link cannot run. " + Variants.errors(typical));
        }
        SequencedMap<String, String> settings = plan.variants().settings(plan.typical());
        require(
                tolerance || plan.runs() == 1 || !settings.containsKey("link.seed"),
                OfStudy.RUNS,
                "The runs differ in their seeds, so no variable may set link.seed.");
        if (plan.keepsFields() || plan.isGalerkin()) {
            Origin origin = typical.plan().orElse(plan.nominal()).origin();
            require(
                    !origin.hasFreePoints() && !origin.hasFreeWindow() && !(tolerance && movesGrid(plan)),
                    OfStudy.KIND,
                    "Fields can be compared only on one grid. Give the grid its points and its window, and keep them.");
        }
        require(
                tolerance || !plan.keepsFields() || plan.nominal().grid().isTimeWindow(),
                OfStudy.COHERENCE,
                "Coherence needs a time window, and this grid has axes.");
        if (plan.isGalerkin()) {
            Galerkin.objection(typical.plan().orElseThrow())
                    .ifPresent(reason -> require(false, OfStudy.METHOD, reason));
        }
        return plan;
    }

    /** Tries each variable a little off its mean. */
    private static boolean movesGrid(StudyPlan plan) {
        return IntStream.range(-1, plan.variables().size()).anyMatch(moved -> {
            List<String> values = new ArrayList<>(plan.typical().values());
            if (moved >= 0) {
                StudyVariable variable = plan.variables().get(moved);
                values.set(moved, variable.text(variable.centre() + variable.deviation() / 10));
            }
            return plan.variants()
                    .plan(new Trial(values))
                    .plan()
                    .filter(link -> !link.grid().equals(plan.nominal().grid()))
                    .isPresent();
        });
    }

    private static boolean noEndRuns(StudyPlan plan) {
        return Stream.<Function<List<String>, String>>of(List::getFirst, List::getLast)
                .map(end -> new Trial(plan.variables().stream()
                        .map(StudyVariable::levels)
                        .map(end)
                        .toList()))
                .allMatch(trial -> plan.variants().plan(trial).plan().isEmpty());
    }

    private static void require(boolean condition, Parameter key, String message) {
        if (!condition) {
            throw new ParameterException(key, message);
        }
    }
}
