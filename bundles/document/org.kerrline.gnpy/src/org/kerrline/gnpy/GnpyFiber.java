package org.kerrline.gnpy;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kerrline.api.Constants;

/**
 * One fiber of a path, with its losses in dB.
 *
 * @param params its own, over those of its variety
 * @param length in metres
 * @param pad an attenuator before it
 */
record GnpyFiber(
        Json element, String uid, Json params, double length, double pad, double connectorIn, double connectorOut)
        implements Hop {
    private static final double C = Constants.SPEED_OF_LIGHT;
    private static final double LONGEST = 4e7;

    /** What GNPy takes where a fiber says nothing. */
    private static final double WAVELENGTH = 1550e-9;

    private static final double DISPERSION = 1.67e-5;
    private static final double AREA = 83e-12;
    private static final double N2 = 2.6e-20;

    /** GNPy lets the mode's area vary as that of a step-index core of this area, 4.2 µm in radius. */
    private static final double CORE = Math.PI * 4.2e-6 * 4.2e-6;

    /** Silica's peak Raman gain in m/W for unpolarised light, and the frequencies of its pump and its signal. */
    private static final double RAMAN_PEAK = 3.33e-14;

    private static final double RAMAN_PUMP = 206.185e12;
    private static final double RAMAN_SIGNAL = 193.4e12;

    static GnpyFiber of(Json element, Equipment equipment) throws IOException {
        Json own = element.child("params");
        Json variety = equipment.variety(element.text("type"), element.text("type_variety"));
        Json params = own.over(variety);
        if (own.number("pmd_coef", 0) == 0) {
            params.object().add("pmd_coef", variety.object().get("pmd_coef"));
        }
        Json span = equipment.usual("Span");
        return new GnpyFiber(
                element,
                element.text("uid"),
                params,
                length(own),
                params.number("att_in", 0),
                params.number("con_in", span.number("con_in", 0)),
                params.number("con_out", span.number("con_out", 0)));
    }

    static double length(Json params) throws IOException {
        String unit = params.text("length_units");
        double length = params.number("length") * (unit.equals("km") ? 1e3 : 1);
        if (!unit.matches("k?m") || length < 0 || length > LONGEST) {
            throw params.problem("must have a length from 0 to 40000 km, in \"km\" or \"m\".");
        }
        return length;
    }

    GnpyFiber part(int number, int parts) {
        return new GnpyFiber(
                element,
                uid + "_(" + number + "/" + parts + ")",
                params,
                length / parts,
                pad,
                connectorIn,
                connectorOut);
    }

    GnpyFiber withLosses(double padding, double in, double out) {
        return new GnpyFiber(element, uid, params, length, padding, in, out);
    }

    List<Json> pumps() throws IOException {
        return element.child("operational").children("raman_pumps", "");
    }

    /** Lumped losses by their distance in metres. */
    SortedMap<Double, Double> splices() throws IOException {
        SortedMap<Double, Double> splices = new TreeMap<>();
        for (Json lumped : params.children("lumped_losses", "")) {
            if (lumped.number("position") < 0 || 1e3 * lumped.number("position") > length) {
                throw lumped.problem("lies outside its fiber. Its position is in km.");
            }
            splices.merge(1e3 * lumped.number("position"), lumped.number("loss"), Double::sum);
        }
        return splices;
    }

    private double reference() throws IOException {
        return C / params.positive("ref_wavelength", C / params.positive("ref_frequency", C / WAVELENGTH));
    }

    /** At its reference frequency, by which GNPy designs. */
    @Override
    public double loss() throws IOException {
        return loss(reference());
    }

    double lossPerKilometre() throws IOException {
        return lossPerKilometre(reference());
    }

    private double lossPerKilometre(double frequency) throws IOException {
        return params.hasObject("loss_coef")
                ? interpolate(params.child("loss_coef"), frequency)
                : params.number("loss_coef");
    }

    double loss(double frequency) throws IOException {
        return pad
                + connectorIn
                + connectorOut
                + lossPerKilometre(frequency) * length / 1e3
                + splices().values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double interpolate(Json table, double frequency) throws IOException {
        double[] x = table.numbers("frequency");
        double[] y = table.numbers("value");
        for (int k = 1; k < x.length && x.length == y.length; k++) {
            double share = (frequency - x[k - 1]) / (x[k] - x[k - 1]);
            if (share >= 0 && share <= 1) {
                return y[k - 1] + share * (y[k] - y[k - 1]);
            }
        }
        throw table.problem(
                "needs a value for each frequency, and must reach " + LinkText.of(frequency / 1e12, "THz") + ".");
    }

    private double area(double frequency) throws IOException {
        double stated = params.has("gamma") ? 2 * Math.PI * N2 * reference() / (C * params.positive("gamma")) : AREA;
        return CORE / (CORE / params.positive("effective_area", stated) + Math.log(frequency / reference()));
    }

    /**
     * The settings of a manakov fiber. With no slope GNPy holds β₂ constant, as a link does.
     *
     * @param frequency at which γ is taken
     * @param exchange whether Raman scattering is on
     */
    Map<String, String> settings(double frequency, boolean exchange) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        if (params.hasObject("loss_coef")) {
            values.put(
                    "lossTable",
                    table(params.child("loss_coef"), "frequency", "value", "frequency [THz], loss [dB/km]", 1));
        } else {
            values.put("loss", LinkText.of(params.number("loss_coef"), "dB/km"));
        }
        if (params.has("dispersion_per_frequency")) {
            values.put(
                    "dispersionTable",
                    table(
                            params.child("dispersion_per_frequency"),
                            "frequency",
                            "value",
                            "frequency [THz], D [ps/nm/km]",
                            1e6));
        } else {
            values.put("D", LinkText.of(1e6 * params.number("dispersion", DISPERSION), "ps/(nm km)"));
            if (params.has("dispersion_slope")) {
                values.put("slope", LinkText.of(1e-3 * params.number("dispersion_slope"), "ps/(nm^2 km)"));
            }
            values.put("referenceWavelength", LinkText.of(1e9 * C / reference(), "nm"));
        }
        values.put("gamma", LinkText.of(2e3 * Math.PI * N2 * frequency / (C * area(frequency)), "1/(W km)"));
        values.put("pmd", LinkText.of(1e12 * Math.sqrt(1e3) * params.number("pmd_coef", 0), "ps/sqrt(km)"));
        values.put("ramanExchange", Boolean.toString(exchange));
        if (exchange) {
            Json own = params.child(params.has("raman_coefficient") ? "raman_coefficient" : "raman_efficiency");
            if (own.has("frequency_offset")) {
                values.put(
                        "ramanExchangeTable",
                        table(own, "frequency_offset", own.has("g0") ? "g0" : "cr", "shift [THz], gain [1/W/km]", 1e3));
            } else {
                values.put(
                        "ramanPeakGain",
                        LinkText.of(2e3 * RAMAN_PEAK / (area(RAMAN_PUMP) + area(RAMAN_SIGNAL)), "1/(W km)"));
            }
            values.put("ramanReference", LinkText.of(own.positive("reference_frequency", RAMAN_PUMP) / 1e12, "THz"));
            values.put("temperature", LinkText.of(element.child("operational").number("temperature", 300), "K"));
        }
        return values;
    }

    private static String table(Json table, String abscissa, String ordinate, String headings, double factor)
            throws IOException {
        double[] frequencies = table.numbers(abscissa);
        double[] values = table.numbers(ordinate);
        if (frequencies.length != values.length) {
            throw table.problem("needs a value for each frequency.");
        }
        return LinkText.table(headings, frequencies, k -> factor * values[k]);
    }
}
