package org.kerrline.design.interference;

/**
 * The interference in each channel, over its signal. Its arrays are filled once.
 *
 * @param self what the channel makes by itself
 * @param cross what involves any other
 * @param absent the part of that which involves a channel that a run leaves out
 */
record Terms(double[] self, double[] cross, double[] absent) {
    Terms(int channels) {
        this(new double[channels], new double[channels], new double[channels]);
    }

    void addCross(int channel, double term, boolean simulated) {
        cross[channel] += term;
        absent[channel] += simulated ? 0 : term;
    }
}
