package org.kerrline.workbench.base;

import java.util.Map;
import java.util.Optional;
import org.kerrline.engine.plan.Plan;

/**
 * What a result is of. Two equal ones give the same result, while the plug-ins stay the same.
 *
 * @param link its text
 * @param inputs the tables and fields that it reads, by name
 */
public record ResultKey(String link, Map<String, ?> inputs) {
    static ResultKey of(String link, Optional<Plan> plan) {
        return new ResultKey(link, plan.map(known -> known.origin().inputs()).orElse(Map.of()));
    }
}
