package org.kerrline.study.plan;

import java.util.List;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.ReceiverSettings;
import org.kerrline.engine.plan.Plan;
import org.kerrline.signal.Channel;

/** A plan, as a metric sees it before it runs. */
public class PlanOutline implements LinkOutline {

    private final Plan plan;

    public PlanOutline(Plan plan) {
        this.plan = plan;
    }

    @Override
    public Grid grid() {
        return plan.grid();
    }

    @Override
    public List<Detector> detectors() {
        return Channel.of(plan.launch()).stream()
                .map(channel -> channel.modulation().detector())
                .toList();
    }

    @Override
    public boolean hasMeanPower() {
        return plan.grid().units() == UnitSystem.PHYSICAL
                && plan.setup().repetitionRate().isPresent();
    }

    @Override
    public boolean hasExactSolution() {
        return plan.launch().solution().isPresent();
    }

    @Override
    public boolean hasFecLimit() {
        return new ReceiverSettings(plan.receiver()).fecLimit().isPresent();
    }
}
