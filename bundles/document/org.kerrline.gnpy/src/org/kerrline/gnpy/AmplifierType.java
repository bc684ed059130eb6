package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A variety of amplifier, with GNPy's models of its noise figure. Gains and powers are in dB. */
record AmplifierType(Equipment equipment, Json entry) {
    /** The gain of its first coil is this much below that of a two-coil amplifier, unless its noise figures say otherwise. */
    private static final double SECOND_COIL = 5;

    /** −10 log₁₀(hν · 12.5 GHz / mW), as OpenROADM rounds it. */
    private static final double QUANTUM_NOISE = 58;

    /** Of one that states none. */
    private static final Band USUAL_BAND = new Band(191.275e12, 196.125e12, 0);

    String name() throws IOException {
        return entry.text("type_variety");
    }

    private String model() throws IOException {
        return entry.text("type_def", "variable_gain");
    }

    boolean isMultiband() throws IOException {
        return model().equals("multi_band");
    }

    /** The amplifier of each band, or else itself. */
    List<AmplifierType> members() throws IOException {
        List<AmplifierType> members = new ArrayList<>();
        for (String name : isMultiband() ? entry.texts("amplifiers") : List.<String>of()) {
            members.add(equipment.amplifier(name));
        }
        return isMultiband() ? members : List.of(this);
    }

    private List<AmplifierType> stages() throws IOException {
        return model().equals("dual_stage")
                ? List.of(
                        equipment.amplifier(entry.text("preamp_variety")),
                        equipment.amplifier(entry.text("booster_variety")))
                : List.of(this);
    }

    /** The file with its ripples; empty if it names none. */
    Json details() throws IOException {
        String key = model().equals("advanced_model") ? "advanced_config_from_json" : "default_config_from_json";
        return entry.has(key) || model().equals("advanced_model") ? equipment.beside(entry, key) : entry.child("none");
    }

    Band band() throws IOException {
        Json source = entry.has("f_min") ? entry : details();
        return source.has("f_min") ? Band.of(source, 1) : USUAL_BAND;
    }

    double highestGain() throws IOException {
        double sum = 0;
        for (AmplifierType stage : stages()) {
            sum += stage.entry.number("gain_flatmax");
        }
        return sum;
    }

    double highestPower() throws IOException {
        return stages().getLast().entry.number("p_max", Double.POSITIVE_INFINITY);
    }

    /**
     * At the centre of the band; −∞ for an ideal amplifier.
     *
     * @param input the power in 50 GHz, in dBm
     */
    double noiseFigure(double gain, double input) throws IOException {
        List<AmplifierType> stages = stages();
        if (stages.size() == 1) {
            return ofStage(gain, input);
        }
        double before = stages.getFirst().entry.number("gain_flatmax");
        return decibels(ratio(stages.getFirst().ofStage(before, input))
                + ratio(stages.getLast().ofStage(gain - before, input) - before));
    }

    /** Below its least gain an amplifier is padded at its input, and that loss adds to its noise figure. */
    private double ofStage(double wanted, double input) throws IOException {
        double padding = Math.max(0, entry.number("gain_min") - wanted);
        double gain = wanted + padding;
        double backOff = Math.max(0, entry.number("gain_flatmax") - gain);
        return padding
                + switch (model()) {
                    case "fixed_gain" -> entry.number("nf0");
                    case "variable_gain" -> twoCoils(gain - backOff);
                    case "advanced_model" -> polynomial(details().numbers("nf_fit_coeff"), -backOff);
                    case "openroadm" -> input + QUANTUM_NOISE - polynomial(entry.numbers("nf_coef"), input);
                    case "openroadm_preamp" -> input + QUANTUM_NOISE - Math.min((4 * input + 275) / 7, 33);
                    case "openroadm_booster" -> Double.NEGATIVE_INFINITY;
                    default ->
                        throw entry.problem("has the type_def \"" + model()
                                + "\", which cannot be imported here. Choose another variety.");
                };
    }

    /**
     * Friis's formula for two coils with an attenuator between them, fitted to the noise figures at the two ends of the range.
     *
     * @param net the gain less the attenuator's loss
     */
    private double twoCoils(double net) throws IOException {
        double highest = entry.number("gain_flatmax");
        double lowest = entry.number("gain_min");
        double best = ratio(entry.number("nf_min"));
        double second = (ratio(entry.number("nf_max")) - best)
                / (ratio(SECOND_COIL + highest - 2 * lowest) - ratio(SECOND_COIL - highest));
        double first = best - second * ratio(SECOND_COIL - highest);
        if (!(first > 0 && second > 0 && Double.isFinite(second))) {
            throw entry.problem("has gains and noise figures that no amplifier of two coils can have. Check them.");
        }
        return decibels(first + (best - first) * ratio(highest - net));
    }

    /** The coefficients begin with that of the highest power. */
    private static double polynomial(double[] coefficients, double x) {
        return Arrays.stream(coefficients).reduce(0, (sum, coefficient) -> sum * x + coefficient);
    }

    static double ratio(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
