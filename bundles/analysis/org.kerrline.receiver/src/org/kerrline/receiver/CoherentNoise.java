package org.kerrline.receiver;

/**
 * The noises of a coherent channel, each over its signal.
 *
 * @param band by which a density in one polarisation is multiplied to give such a noise's power
 * @param optical of the light that arrives
 * @param receiver shot and thermal noise
 * @param electronics what limits the transceiver back to back
 * @param interference all the rest
 */
public record CoherentNoise(double band, double optical, double receiver, double electronics, double interference) {
    /** The same, with whatever else a measured SNR shows taken as interference. */
    CoherentNoise measured(double total) {
        return new CoherentNoise(
                band, optical, receiver, electronics, Math.max(0, total - optical - receiver - electronics));
    }

    /** @param requiredSnr as a ratio */
    public Headroom headroom(double requiredSnr) {
        return loading -> -Math.log(requiredSnr
                        * (band * loading.noise()
                                + receiver / loading.power()
                                + electronics
                                + interference * loading.interference())
                + Double.MIN_NORMAL);
    }
}
