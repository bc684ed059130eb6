package org.kerrline.route.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Stage;
import org.kerrline.route.Datasheet;

/**
 * What a hop, or the fixed equipment of a site, does to the comb.
 *
 * @param loss of all channels together
 * @param ceiling the power to which it levels a channel; infinite if it does not
 * @param noise the inverse of the OSNR that it alone would leave, at the power that the transmitters send
 * @param dispersion for each channel
 * @param phasePerPower γ L_eff, in rad/W
 * @param tilt in dB/THz, at that power
 */
record SectionFigures(
        double loss,
        double ceiling,
        double noise,
        double[] dispersion,
        double squaredDgd,
        double phasePerPower,
        double tilt) {
    /** Powers of a channel in dBm that are above and below anything that a ROADM levels to. */
    private static final double STRONG = 20;

    private static final double WEAK = -80;

    /** @param input the account of the light as it is sent */
    static SectionFigures ofHop(List<Stage> stages, LightAccount input, List<Carrier> carriers, Grid grid) {
        Reading before = input.reading();
        Reading after = through(stages, input, 0);
        double[] dispersion = new double[carriers.size()];
        Arrays.setAll(
                dispersion,
                c -> 1e3
                        * Optics.dispersion(
                                after.levels().get(c).gdd(),
                                grid.carrier() + carriers.get(c).omega()));
        double noise = IntStream.range(0, carriers.size())
                .mapToDouble(c -> Datasheet.ratio(-after.levels().get(c).osnr())
                        - Datasheet.ratio(-before.levels().get(c).osnr()))
                .max()
                .orElseThrow();
        double phase =
                after.levels().getFirst().nonlinearPhase() / carriers.getFirst().power();
        return new SectionFigures(
                before.dBm() - after.dBm(),
                Double.POSITIVE_INFINITY,
                noise > 0 ? noise : 0,
                dispersion,
                Math.pow(1e12 * after.meanDgd(), 2),
                phase > 0 ? phase : 0,
                tilt(before, after, carriers));
    }

    static SectionFigures ofSite(List<Stage> stages, LightAccount input, List<Carrier> carriers, Grid grid) {
        SectionFigures sent = ofHop(stages, input, carriers, grid);
        double mean = input.reading().dBm() - Datasheet.decibels(carriers.size());
        double loss = input.reading().dBm()
                + WEAK
                - mean
                - through(stages, input, WEAK - mean).dBm();
        double strong = through(stages, input, STRONG - mean).dBm() - Datasheet.decibels(carriers.size());
        double ceiling = strong < STRONG - loss - 1e-6 ? strong : Double.POSITIVE_INFINITY;
        return new SectionFigures(loss, ceiling, sent.noise, sent.dispersion, sent.squaredDgd, 0, 0);
    }

    private static Reading through(List<Stage> stages, LightAccount input, double gain) {
        LightAccount account = input.copy();
        account.scale(gain / Level.DECIBELS);
        stages.forEach(account::pass);
        return account.reading();
    }

    /** What the bluest channel has gained on the reddest, in dB/THz. */
    static double tilt(Reading before, Reading after, List<Carrier> carriers) {
        double gained = after.levels().getLast().dBm()
                - before.levels().getLast().dBm()
                - (after.levels().getFirst().dBm() - before.levels().getFirst().dBm());
        return Math.abs(gained) > 1e-6 ? gained / band(carriers) : 0;
    }

    /** From the first channel to the last, in THz. */
    static double band(List<Carrier> carriers) {
        return (carriers.getLast().omega() - carriers.getFirst().omega()) / (2e12 * Math.PI);
    }
}
