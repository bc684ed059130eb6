package org.kerrline.engine;

import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Failure;
import org.kerrline.results.Warning;

/** Guesses why a run failed, from what it had recorded. */
final class Diagnosis {
    /** A peak that has grown this much against the mean power is collapsing. */
    private static final double COLLAPSE = 30;

    /** No real span turns the phase by this many radians. */
    private static final double ABSURD_PHASE = 1e5;

    /** Nor does any link gain this much. */
    private static final double ABSURD_GAIN = 1e12;

    private Diagnosis() {}

    static Failure of(IntegrationException stuck, Stage stage, Recorder recorder, Plan plan) {
        String begun = stuck.getMessage() + ". ";
        if (!(stage instanceof Stage.Span span)) {
            String culprit = stage instanceof Stage.Lumped element ? PluginKind.name(element.type()) : "";
            return new Failure(Failure.Kind.LINK, culprit, begun + likelyCause(stage, recorder), Optional.of(stuck));
        }
        Model model = span.fiber().model();
        Optional<String> spoiled =
                ModelProbe.fault(span, recorder.samples().getLast().field(), plan);
        String cause = spoiled.orElseGet(() -> likelyCause(stage, recorder) + " The model is "
                + model.description().id() + ", and the integrator "
                + plan.setup().integrator() + ".");
        return new Failure(
                Failure.Kind.LINK,
                spoiled.isPresent() ? PluginKind.name(model) : "",
                begun + cause,
                Optional.of(stuck));
    }

    private static String likelyCause(Stage stage, Recorder recorder) {
        if (stage instanceof Stage.Lumped element && !element.type().isAmplifier()) {
            return "Check the values of the element "
                    + element.type().description().id() + ".";
        }
        Field input = recorder.samples().getFirst().field();
        Field last = recorder.samples().getLast().field();
        if (!(stage instanceof Stage.Span span) || hasRunawayGain(span, recorder)) {
            return "The gain far exceeds the loss. Check the amplifiers, and the sign of the fiber's loss.";
        }
        if (nonlinearPhase(span, last) > ABSURD_PHASE) {
            return "The nonlinear phase of this span is about " + Quantity.format(nonlinearPhase(span, last), 2)
                    + " rad. Check the units of the power, the nonlinearity and the length.";
        }
        if (peak(last) / last.squaredNorm() > COLLAPSE * peak(input) / input.squaredNorm()) {
            return "The pulse is collapsing to a point: the solution probably blows up here. Lower the power.";
        }
        if (recorder.statistics().has(Warning.ALIASING)) {
            return "The spectrum had outgrown the grid. Use more points; if that does not help, the solution blows up.";
        }
        return "The solution may blow up here, or the steps are too long for it. Lower the power, or the tolerance or"
                + " step size.";
    }

    /** Whether the gain before the span, or the linear gain within it, is absurd. */
    private static boolean hasRunawayGain(Stage.Span span, Recorder recorder) {
        double limit = ABSURD_GAIN * recorder.samples().getFirst().field().squaredNorm();
        return 2 * span.fiber().equation().linear(0, 0).re() * span.length() > Math.log(ABSURD_GAIN)
                || recorder.samples().stream()
                        .anyMatch(sample -> sample.z() <= recorder.statistics().z()
                                && sample.field().squaredNorm() > limit);
    }

    private static double nonlinearPhase(Stage.Span span, Field field) {
        double gamma = span.fiber()
                .equation()
                .capability(KerrMedium.class)
                .map(KerrMedium::gamma)
                .orElse(0.0);
        return Math.abs(gamma) * peak(field) * span.length();
    }

    private static double peak(Field field) {
        return IntStream.range(0, field.points())
                .mapToDouble(field::power)
                .max()
                .orElse(0);
    }
}
