package org.kerrline.study.plan;

import java.util.List;
import java.util.OptionalLong;

/**
 * One run of a study.
 *
 * @param values of the variables, as a user would type them
 * @param seed empty if the link keeps its own
 */
public record Trial(List<String> values, OptionalLong seed) {
    public Trial {
        values = List.copyOf(values);
    }

    public Trial(List<String> values) {
        this(values, OptionalLong.empty());
    }
}
