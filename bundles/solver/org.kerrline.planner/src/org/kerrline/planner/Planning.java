package org.kerrline.planner;

import java.util.List;
import java.util.Optional;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Problem;

/** What came of checking a link: its problems, and a plan unless one of them is an error. */
public record Planning(Optional<Plan> plan, List<Problem> problems) {
    public Planning {
        problems = List.copyOf(problems);
    }
}
