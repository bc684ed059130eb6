package org.kerrline.workbench;

import java.util.Locale;
import java.util.Optional;
import org.kerrline.api.format.Detector;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;
import org.kerrline.reports.SolitonReport;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.signal.Channel;

/** The pages of a link, and which of them it has any use for. Each constant is the id of a part in the model, in lower case. */
enum Page {
    STUDY,
    RECEIVER,
    EVOLUTION,
    PULSE,
    SPECTROGRAM,
    DISTANCE,
    POLARISATION,
    CONTENT,
    FIBER,
    BUDGET,
    ROUTE,
    DESIGN,
    SOLITON,
    COMPARE,
    PROBLEMS,
    LIMITS;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @param plan the latest that the link has had, so that no page comes and goes while a value is half typed */
    boolean appliesTo(Link link, Optional<Plan> plan) {
        boolean window = !AxisDeclarations.hasAxes(link);
        boolean data = link.getSources().stream().anyMatch(Parts::sendsData);
        boolean fiber = Nodes.all(link).anyMatch(Span.class::isInstance);
        boolean loop = hasLoop(plan);
        return switch (this) {
            case EVOLUTION, PULSE, DISTANCE, PROBLEMS -> true;
            case STUDY -> link.getStudy() != null;
            case RECEIVER -> window && (data || Nodes.all(link).anyMatch(Monitor.class::isInstance));
            case SPECTROGRAM -> !data;
            case POLARISATION ->
                window
                        && plan.filter(known ->
                                        known.line().components(known.launch().components()) == 2)
                                .isPresent();
            case CONTENT ->
                window
                        && fiber
                        && plan.filter(known -> !known.launch().isPeriodic()).isPresent();
            case FIBER -> window && fiber;
            case BUDGET -> window;
            case ROUTE, DESIGN, LIMITS ->
                LimitCheck.concerns(link)
                        || window
                                && Nodes.units(link) == UnitSystem.PHYSICAL
                                && (data || link.getSources().isEmpty());
            case SOLITON ->
                plan.filter(SolitonReport::suits).isPresent()
                        || window
                                && !loop
                                && Nodes.all(link).anyMatch(DispersionMap.class::isInstance)
                                && (!data
                                        || plan.filter(known -> Channel.of(known.launch()).stream()
                                                        .allMatch(channel -> channel.modulation()
                                                                        .detector()
                                                                != Detector.COHERENT))
                                                .isPresent());
            case COMPARE -> fiber;
        };
    }

    private static boolean hasLoop(Optional<Plan> plan) {
        return plan.filter(known -> known.line().loops().findAny().isPresent()).isPresent();
    }

    /** The page that answers a link's question. */
    static Page answering(Link link, Optional<Plan> plan) {
        if (link.getStudy() != null) {
            return STUDY;
        }
        if (LimitCheck.concerns(link)) {
            return ROUTE;
        }
        return link.getSources().stream().anyMatch(Parts::sendsData) && RECEIVER.appliesTo(link, plan)
                ? RECEIVER
                : hasLoop(plan) ? PULSE : EVOLUTION;
    }
}
