package org.kerrline.api.model;

import java.util.function.BiFunction;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/** A family of exact solutions of a model. A link can launch one, and the run then reports its own error. */
public interface ExactSolution extends Contribution {
    /**
     * The attribute by which a link file names a solution.
     *
     * @hidden for Kerrline itself
     */
    Parameter NAME = Parameter.text("solution", "Solution")
            .byDefault("soliton")
            .help("The id of one of the exact solutions of the first fiber's model.");

    /**
     * @param equation one that this solution's model made
     * @throws ParameterException if the equation has no such solution; see {@link #require}
     */
    Waveform waveform(Equation equation, Values values);

    /** A solution of a model whose equations are of the given class. */
    static <E extends Equation> ExactSolution of(
            Description description, Class<E> type, BiFunction<E, Values, Waveform> waveform) {
        return new ExactSolution() {
            @Override
            public Description description() {
                return description;
            }

            @Override
            public Waveform waveform(Equation equation, Values values) {
                return waveform.apply(type.cast(equation), values);
            }
        };
    }

    /**
     * @param need completes "This solution needs …"
     * @throws ParameterException unless the condition holds
     */
    static void require(boolean condition, String need) {
        if (!condition) {
            throw new ParameterException(
                    NAME, "This solution needs " + need + ". Change the values, or choose another source.");
        }
    }
}
