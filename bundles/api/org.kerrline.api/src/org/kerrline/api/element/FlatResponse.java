package org.kerrline.api.element;

/** A gain and a noise density that are the same at every frequency. */
record FlatResponse(double logarithm, double density) implements Response {
    @Override
    public double gain(double omega) {
        return Math.exp(logarithm);
    }

    @Override
    public double logGain(double omega) {
        return logarithm;
    }

    @Override
    public double noiseDensity(double omega) {
        return density;
    }

    @Override
    public boolean isFlat() {
        return true;
    }
}
