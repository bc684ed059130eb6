package org.kerrline.workbench.base;

import java.util.Map;
import java.util.Optional;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.FileContent;

/**
 * What a result is of. Two equal ones give the same result, while the plug-ins stay the same.
 *
 * @param link its text
 * @param inputs the tables and fields that it reads, by name
 */
public record Subject(String link, Map<String, FileContent> inputs) {
    static Subject of(String link, Optional<Plan> plan) {
        return new Subject(link, plan.map(known -> known.origin().inputs()).orElse(Map.of()));
    }
}
