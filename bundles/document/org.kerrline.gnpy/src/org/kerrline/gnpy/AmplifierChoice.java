package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses the variety of an amplifier as GNPy's design does. */
record AmplifierChoice(Equipment equipment, Hop before, Hop.Amplifiers amplifiers, Hop after) {
    /** An amplifier may be padded by so many dB to reach a gain below its range. */
    private static final double MOST_PADDING = 3;

    /** If none has the power, those within so many dB of the strongest are taken. */
    private static final double NEARLY_AS_STRONG = 0.3;

    /** Varieties are compared with a milliwatt in 88 channels. */
    private static final double REFERENCE_INPUT = -19.44;

    /** @param spare the power that it has beyond what is asked */
    record Candidate(AmplifierType type, double spare, double noiseFigure, boolean hasGain) {}

    /**
     * The quietest that has the gain and the total power, or that comes nearest.
     *
     * @param power in dBm
     */
    Candidate best(Band band, double gain, double power) throws IOException {
        Json span = equipment.usual("Span");
        boolean mayPump = before instanceof GnpyFiber fiber
                && fiber.lossPerKilometre() < span.number("max_fiber_lineic_loss_for_raman", 0.25);
        double extension = span.number("target_extended_gain", 2.5);
        List<Candidate> all = new ArrayList<>();
        for (AmplifierType type : allowed(band)) {
            boolean pumped = type.entry().flag("raman", false);
            boolean hasGain = gain + (pumped ? 0 : MOST_PADDING) > type.entry().number("gain_min");
            if (!pumped || mayPump && hasGain) {
                all.add(new Candidate(
                        type,
                        Math.min(type.highestGain() + extension - gain, type.highestPower() - power),
                        type.noiseFigure(gain, REFERENCE_INPUT),
                        hasGain));
            }
        }
        List<Candidate> fitting = all.stream().anyMatch(Candidate::hasGain)
                ? all.stream().filter(Candidate::hasGain).toList()
                : all;
        double most = fitting.stream().mapToDouble(Candidate::spare).max().orElse(0);
        return fitting.stream()
                .filter(candidate -> candidate.spare > (most > 0 ? 0 : most - NEARLY_AS_STRONG))
                .min(Comparator.comparingDouble(Candidate::noiseFigure))
                .orElseThrow(() -> equipment.problem("allows no amplifier for \"" + amplifiers.uid()
                        + "\" in its band, and the network leaves the variety open."));
    }

    /** Its own restrictions, or those of a ROADM beside it, or else all that the equipment allows for design. */
    private List<AmplifierType> allowed(Band band) throws IOException {
        List<String> names = amplifiers.element().has("type_variety")
                ? List.of(amplifiers.element().text("type_variety"))
                : amplifiers.element().texts("variety_list");
        names = names.isEmpty() ? restrictions(before, "booster_variety_list") : names;
        names = names.isEmpty() ? restrictions(after, "preamp_variety_list") : names;
        List<AmplifierType> allowed = new ArrayList<>();
        for (Json entry : equipment.all("Edfa")) {
            AmplifierType type = new AmplifierType(equipment, entry);
            if (type.isMultiband() == amplifiers.multiband()
                    && (names.isEmpty() ? entry.flag("allowed_for_design", false) : names.contains(type.name()))) {
                for (AmplifierType member : type.members()) {
                    if (member.band().covers(band)) {
                        allowed.add(member);
                    }
                }
            }
        }
        return allowed;
    }

    private static List<String> restrictions(Hop hop, String key) throws IOException {
        return hop instanceof Hop.Site site
                ? site.own()
                        .child("restrictions")
                        .over(site.variety().child("restrictions"))
                        .texts(key)
                : List.of();
    }
}
