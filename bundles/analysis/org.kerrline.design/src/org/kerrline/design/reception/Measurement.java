package org.kerrline.design.reception;

import java.util.Optional;
import org.kerrline.engine.light.Level;
import org.kerrline.receiver.Detection;

/**
 * One channel at one place of a run.
 *
 * @param index among the budget's carriers
 * @param after the element that ends here, or empty
 * @param power the mean of the signal, with the noise under it taken away
 * @param osnr in dB, as read off the spectrum; NaN where it cannot be
 * @param expected what the budget gives
 * @param detection empty unless the channel carries data
 */
public record Measurement(
        int index, double z, String after, double power, double osnr, Level expected, Optional<Detection> detection) {}
