package org.kerrline.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Waveplates;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;
import org.kerrline.numerics.step.PlateStepper;

/** Makes the steppers of one fiber. One is kept for as long as its values hold and no span draws its own waveplates. */
final class Steppers {
    private final Plan plan;
    private final Equation equation;
    private final Map<Values, Stepper> kept = new HashMap<>();

    Steppers(Plan plan, Equation equation) {
        this.plan = plan;
        this.equation = equation;
    }

    Optional<Waveplates> draw(double length, long seed) {
        return PlateStepper.draw(equation, length, seed);
    }

    Stepper get(Values values, Optional<Waveplates> plates) {
        Integrator integrator = plan.method().integrator();
        if (plates.isPresent()) {
            return PlateStepper.through(plates.get(), integrator, values, equation, plan.grid(), plan.fourier());
        }
        kept.keySet().retainAll(Set.of(values));
        return kept.computeIfAbsent(values, _ -> {
            Memory.reclaim(plan.grid());
            return integrator.stepper(values, equation, plan.grid(), plan.fourier());
        });
    }
}
