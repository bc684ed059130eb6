package org.kerrline.gnpy;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kerrline.link.Suggestion;

/** GNPy's library of fibers, amplifiers and defaults, with its models of the noise figure. All gains and powers are in dB. */
final class Equipment {

    private static final String VARIETY = "type_variety";

    /** The gain of its first coil is this much below that of a two-coil amplifier, unless its noise figures say otherwise. */
    private static final double SECOND_COIL = 5;

    /** −10 log₁₀(hν · 12.5 GHz / mW), as OpenROADM rounds it. */
    private static final double QUANTUM_NOISE = 58;

    private final Path file;
    private final Json json;

    Equipment(Path file) throws IOException {
        this.file = file;
        json = Json.read(file);
        if (!json.has("SI")) {
            throw json.problem("is not a GNPy equipment file: it has no \"SI\".");
        }
    }

    /** The entry of a section that has no variety, or else its first. */
    Json usual(String section) throws IOException {
        List<Json> entries = json.children(section, VARIETY);
        for (Json entry : entries) {
            if (entry.text(VARIETY, "default").equals("default")) {
                return entry;
            }
        }
        return entries.isEmpty()
                ? new Json(Json.NOTHING.object(), json.place() + ": \"" + section + "\"")
                : entries.getFirst();
    }

    Json variety(String section, String name) throws IOException {
        List<String> known = new ArrayList<>();
        for (Json entry : json.children(section, VARIETY)) {
            known.add(entry.text(VARIETY, "default"));
            if (known.getLast().equals(name)) {
                return entry;
            }
        }
        throw json.problem("has no " + section + " of the variety \"" + name + "\". " + Suggestion.among(known, name));
    }

    /** Of those that the file allows for design and that have no Raman pumps, the quietest at this gain. */
    Json quietest(double gain, double input) throws IOException {
        Optional<Json> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Json amplifier : json.children("Edfa", VARIETY)) {
            if (amplifier.text("allowed_for_design", "").equals("true") && amplifier.has("gain_flatmax")) {
                // One that lacks the gain is taken only if all do.
                double shortfall =
                        gain - amplifier.number("gain_flatmax") - usual("Span").number("target_extended_gain", 0);
                double merit = Math.max(noiseFigure(amplifier, gain, input), 0) + 1000 * Math.max(0, shortfall);
                best = merit < least ? Optional.of(amplifier) : best;
                least = Math.min(least, merit);
            }
        }
        return best.orElseThrow(
                () -> json.problem("allows no amplifier for design, and the network leaves one's variety open."));
    }

    /**
     * At the centre of the band; −∞ for an ideal amplifier.
     *
     * @param input the power in 50 GHz, in dBm
     */
    double noiseFigure(Json amplifier, double gain, double input) throws IOException {
        if (!amplifier.text("type_def", "").equals("dual_stage")) {
            return ofStage(amplifier, gain, input);
        }
        Json first = variety("Edfa", amplifier.text("preamp_variety"));
        double before = first.number("gain_flatmax");
        double second = ofStage(variety("Edfa", amplifier.text("booster_variety")), gain - before, input);
        return decibels(ratio(ofStage(first, before, input)) + ratio(second - before));
    }

    /** Below its least gain an amplifier is padded at its input, and that loss adds to its noise figure. */
    private double ofStage(Json amplifier, double wanted, double input) throws IOException {
        double padding = Math.max(0, amplifier.number("gain_min") - wanted);
        double gain = wanted + padding;
        double backOff = Math.max(0, amplifier.number("gain_flatmax") - gain);
        String model = amplifier.text("type_def", "variable_gain");
        return padding
                + switch (model) {
                    case "fixed_gain" -> amplifier.number("nf0");
                    case "variable_gain" -> twoCoils(amplifier, gain - backOff);
                    case "advanced_model" -> polynomial(advanced(amplifier).numbers("nf_fit_coeff"), -backOff);
                    case "openroadm" -> input + QUANTUM_NOISE - polynomial(amplifier.numbers("nf_coef"), input);
                    case "openroadm_preamp" -> input + QUANTUM_NOISE - Math.min((4 * input + 275) / 7, 33);
                    case "openroadm_booster" -> Double.NEGATIVE_INFINITY;
                    default ->
                        throw amplifier.problem("has the type_def \"" + model
                                + "\", which cannot be imported. Choose another variety.");
                };
    }

    private Json advanced(Json amplifier) throws IOException {
        try {
            return Json.read(file.resolveSibling(amplifier.text("advanced_config_from_json")));
        } catch (InvalidPathException malformed) {
            throw amplifier.problem("does not name a valid file as its \"advanced_config_from_json\".");
        }
    }

    /**
     * Friis's formula for two coils with an attenuator between them, fitted to the noise figures at the two ends of the range.
     *
     * @param net the gain less the attenuator's loss
     */
    private static double twoCoils(Json amplifier, double net) throws IOException {
        double highest = amplifier.number("gain_flatmax");
        double lowest = amplifier.number("gain_min");
        double best = ratio(amplifier.number("nf_min"));
        double second = (ratio(amplifier.number("nf_max")) - best)
                / (ratio(SECOND_COIL + highest - 2 * lowest) - ratio(SECOND_COIL - highest));
        double first = best - second * ratio(SECOND_COIL - highest);
        if (!(first > 0 && second > 0 && Double.isFinite(second))) {
            throw amplifier.problem("has gains and noise figures that no amplifier of two coils can have. Check them.");
        }

        return decibels(first + (best - first) * ratio(highest - net));
    }

    /** The coefficients begin with that of the highest power. */
    private static double polynomial(double[] coefficients, double x) {
        return Arrays.stream(coefficients).reduce(0, (sum, coefficient) -> sum * x + coefficient);
    }

    private static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
