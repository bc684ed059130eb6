package org.kerrline.planner;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.PulseMoments;
import org.kerrline.engine.light.SpanProfile;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.fiber.RamanGain;
import org.kerrline.results.Warning;

/** Says what a link leaves out, or cannot hold, that would change its result. It reads the account of the light. */
final class LinkReview {
    /** A longer link is judged by its beginning. */
    private static final int MOST_PASSES = 2000;

    /** The slope of silica's Raman gain at small shifts, as a time. */
    private static final double RAMAN_TIME = 3e-15;

    /** The peak of silica's Raman gain for the power, over γ. */
    private static final double RAMAN_GAIN = 0.5;

    /** Smith's threshold: noise that gains this natural logarithm has taken about half of the power. */
    private static final double RAMAN_THRESHOLD = 16;

    /** P = 1.86 λ²/(4π n n₂) in silica, over λ². */
    private static final double CRITICAL_POWER = 1.86 / (4 * Math.PI * 1.45 * 2.6e-20);

    /** A fiber with a lower γ has a hollow core. */
    private static final double LEAST_SOLID_GAMMA = 1e-5;

    private final Plan plan;
    private final List<Carrier> carriers;
    private final Map<String, String> found = new LinkedHashMap<>();
    private final double[] shifts;
    private double mostGdd;

    private LinkReview(Plan plan, List<Carrier> carriers) {
        this.plan = plan;
        this.carriers = carriers;
        shifts = new double[carriers.size()];
    }

    static void check(Plan plan, List<Carrier> carriers, Warnings warnings) {
        LinkReview review = new LinkReview(plan, carriers);
        LightAccount account = LightAccount.of(plan, carriers);
        RamanReview raman = new RamanReview(carriers, review.found::putIfAbsent);
        AtomicInteger passed = new AtomicInteger();
        boolean whole = plan.line().walk(stage -> {
            raman.see(stage, account);
            account.pass(stage);
            review.mostGdd = Math.max(review.mostGdd, Math.abs(account.gdd()));
            if (stage instanceof Stage.Span span
                    && plan.grid().units() == UnitSystem.PHYSICAL
                    && account.saturable().isEmpty()) {
                IntStream.range(0, carriers.size())
                        .filter(k -> carriers.get(k).data().isEmpty())
                        .forEach(k -> review.see(span, k, account.lastSpan(k)));
            }
            return passed.incrementAndGet() < MOST_PASSES;
        });
        double most = Math.max(
                review.mostGdd,
                whole ? 0 : Math.abs(account.gdd()) * plan.line().passes() / MOST_PASSES);
        SymbolWindow.shortfall(plan, most).ifPresent(message -> review.found.put(Warning.SHORT_WINDOW, message));
        review.found.forEach(warnings::warn);
    }

    private void see(Stage.Span span, int carrier, SpanProfile profile) {
        double gamma = span.medium().gamma(0);
        double peak = profile.slices().stream()
                .mapToDouble(SpanProfile.Slice::power)
                .max()
                .orElse(0);
        double critical = CRITICAL_POWER * Math.pow(plan.grid().wavelength(), 2);
        String fiber = "the fiber \"" + span.fiber().name() + "\"";
        if (!(gamma > LEAST_SOLID_GAMMA) || span.length() == 0) {
            return;
        }
        if (peak > critical) {
            found.putIfAbsent(
                    "self-focusing",
                    "The peak power in " + fiber + " comes to about "
                            + Measure.POWER.format(peak, UnitSystem.PHYSICAL, 2)
                            + ". Silica focuses light by itself above "
                            + Measure.POWER.format(critical, UnitSystem.PHYSICAL, 2)
                            + ", which no model of a guided mode knows. Stretch the pulse, or lower its energy.");
        }
        if (leavesRamanOff(span.fiber()) && ramanWouldMatter(span, carrier, profile)) {
            found.putIfAbsent(
                    "raman-off",
                    "In silica the Raman effect would shift this light to the red, and " + fiber
                            + " has it off. Give the fiber"
                            + " a raman response, or set raman to none if that is meant.");
        }
    }

    /** Only a model that has the setting can be told to turn it on. */
    private static boolean leavesRamanOff(FiberType fiber) {
        List<Parameter> settings = fiber.model().description().parameters().stream()
                .filter(parameter -> parameter.key().startsWith("raman") && !RamanGain.PARAMETERS.contains(parameter))
                .toList();
        return !settings.isEmpty() && settings.stream().noneMatch(fiber.values()::has);
    }

    /**
     * A pulse shifts itself at dΩ/dz = (8/15) T_R γP/t0², and that matters once it is a fifth of its bandwidth. Light that is
     * too long for that makes a Stokes wave, if the wave stays with it.
     */
    private boolean ramanWouldMatter(Stage.Span span, int carrier, SpanProfile profile) {
        Optional<PulseMoments> pulse = carriers.get(carrier).pulse();
        if (pulse.isEmpty()) {
            return RAMAN_GAIN * profile.phase() > RAMAN_THRESHOLD;
        }
        double t0 = 1.1 * pulse.get().width();
        double walkOff =
                Math.abs(Derivatives.of(span, -2 * Math.PI * 13e12, plan.grid()).first());
        double stokes = RAMAN_GAIN * profile.phase() * Math.min(1, 2.3 * t0 / walkOff);
        for (SpanProfile.Slice slice : profile.slices()) {
            shifts[carrier] += 8.0 / 15 * RAMAN_TIME * slice.phase() * Math.pow(slice.dilution() / t0, 2);
        }
        // The FWHM of a sech's spectrum is 1.94 of its RMS widths.
        double bandwidth = 1.94 * Math.sqrt(profile.output().orElseThrow().frequencyVariance());
        return shifts[carrier] > bandwidth / 5 || stokes > RAMAN_THRESHOLD;
    }
}
