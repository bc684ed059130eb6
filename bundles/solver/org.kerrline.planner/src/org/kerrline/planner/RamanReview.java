package org.kerrline.planner;

import java.util.Arrays;
import java.util.List;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Pump;
import org.kerrline.api.element.Response;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.RamanProfile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.fiber.RamanGain;

/** Says where the Raman exchange is off and would matter, and where it is on and its model does not hold. */
public final class RamanReview {
    /** The slope of the gain of standard fiber, 0.028/(W km THz), over its γ of 1.3/(W km), for angular frequencies. */
    private static final double SLOPE = 0.028e-12 / 1.3 / (2 * Math.PI);

    /** Beyond this shift the gain falls again. */
    private static final double WIDEST_SHIFT = 2 * Math.PI * 13e12;

    private static final double NOTABLE_TILT = 0.5 / Level.DECIBELS;

    /** Above this on-off gain, double Rayleigh scattering makes crosstalk. */
    private static final double HIGHEST_GAIN = 20 / Level.DECIBELS;

    /** Spontaneous emission fills about this band in Hz, in two polarisations and two directions. */
    private static final double EMISSION_BAND = 10e12;

    /** At this share of the pumps' power it begins to deplete them. */
    private static final double MOST_EMISSION = 0.01;

    private final List<Carrier> carriers;
    private final Warnings warnings;
    private double tilt;
    private double gain;

    public RamanReview(List<Carrier> carriers, Warnings warnings) {
        this.carriers = carriers;
        this.warnings = warnings;
    }

    /** @param account before the stage */
    public void see(Stage stage, LightAccount account) {
        Stage set = account.set(stage);
        if (set instanceof Stage.Lumped element && element.type().isAmplifier()) {
            gain = 0;
        }
        if (!(set instanceof Stage.Span span) || span.length() == 0) {
            return;
        }
        if (span.profile().exchange().isPresent() && span.profile().exchange().get() instanceof RamanProfile profile) {
            seeExchange(span, profile);
        } else if (span.profile().stretch().isPresent()) {
            warnings.warn(
                    "pumps-ignored",
                    "The powers are not known after a gain that may saturate, so the pumps of the span " + span.label()
                            + " are left out. Give it a ramanGain in their place.");
        } else if (carriers.size() > 1 && account.saturable().isEmpty() && leavesItOff(span.fiber())) {
            seeTilt(span, account.reading());
        }
    }

    /** Only a model that has the setting can be told to turn it on. A delayed response has the exchange in a run's field. */
    private static boolean leavesItOff(FiberType fiber) {
        return fiber.model().description().parameters().contains(RamanGain.PARAMETERS.getFirst())
                && fiber.model().description().parameters().stream()
                        .noneMatch(parameter -> parameter.key().startsWith("raman")
                                && fiber.values().has(parameter));
    }

    /** Between the outermost channels it is C_r P L_eff Δf (Zirngibl, Electron. Lett. 34, 789). */
    private void seeTilt(Stage.Span span, Reading input) {
        double band = Math.min(
                WIDEST_SHIFT, carriers.getLast().omega() - carriers.getFirst().omega());
        double kerr = span.medium().nonlinearPhase(0, span.length()) * (span.components() > 1 ? 9.0 / 8 : 1);
        double added =
                SLOPE * band * kerr * Math.exp(input.logPower() - span.profile().connectorLoss());
        tilt += carriers.getFirst().pulse().isEmpty() && added > 0 ? added : 0;
        if (tilt > NOTABLE_TILT) {
            warnings.warn(
                    "raman-tilt",
                    "Raman scattering would tilt this comb by about " + Quantity.format(Level.DECIBELS * added, 2)
                            + " dB in the span " + span.label() + ", and the fiber \""
                            + span.fiber().name()
                            + "\" has it off. Set its ramanExchange to true, or to false if that is meant.");
        }
    }

    private void seeExchange(Stage.Span span, RamanProfile profile) {
        if (carriers.stream().filter(Carrier::simulated).count() > 1
                && span.fiber()
                        .equation()
                        .capability(RamanExchange.class)
                        .filter(RamanExchange::isAlsoInField)
                        .isPresent()) {
            warnings.warn(
                    "raman-twice",
                    "The fiber \"" + span.fiber().name()
                            + "\" has both a raman response and ramanExchange, so a run moves power among its channels twice. Turn one off.");
        }
        if (profile.pumps().isEmpty()) {
            return;
        }
        gain += Arrays.stream(profile.omegas())
                .map(omega -> profile.logGain(omega, span.length()))
                .max()
                .orElseThrow();
        Response emitted = span.medium().emission(0, span.length(), span.length());
        double emission = 4
                * EMISSION_BAND
                * Arrays.stream(profile.omegas())
                        .map(emitted::noiseDensity)
                        .max()
                        .orElseThrow();
        double pumps = profile.pumps().stream().mapToDouble(Pump::power).sum();
        if (gain > HIGHEST_GAIN || pumps > 0 && emission > MOST_EMISSION * pumps) {
            warnings.warn(
                    "raman-range",
                    "The pumps give up to " + Quantity.format(Level.DECIBELS * gain, 3) + " dB in the span "
                            + span.label()
                            + ". At such a gain, double Rayleigh scattering and depletion by the noise matter, and both are left out. Lower the pumps.");
        }
    }
}
