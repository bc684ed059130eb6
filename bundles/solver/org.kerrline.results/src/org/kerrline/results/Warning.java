package org.kerrline.results;

import java.util.Optional;
import org.kerrline.api.field.Grid;

/**
 * A reason to doubt a result.
 *
 * @param code the fixed name of its kind, such as {@code time-window}
 * @param remedy a grid that should do away with it
 */
public record Warning(String code, String message, Optional<Grid> remedy) {

    public static final String TIME_WINDOW = "time-window";
    public static final String ALIASING = "aliasing";
    public static final String NEGATIVE_FREQUENCY = "negative-frequency";

    public static final String SHORT_WINDOW = "short-window";
    public static final String NOISE_BAND = "band-outside";
    public static final String PREVIEW = "preview";
    public static final String STEP_SIZE = "step-size";

    public Warning(String code, String message) {
        this(code, message, Optional.empty());
    }
}
