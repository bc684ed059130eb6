package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Amplifier;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.TimeGrid;

/** Builds the link of one path. It follows the power of a channel along it, since ROADMs and amplifiers are set by that. */
final class PathImporter {

    private static final double C = Constants.SPEED_OF_LIGHT;

    /** What GNPy takes where a fiber says nothing. */
    private static final double WAVELENGTH = 1550e-9;

    private static final double DISPERSION = 1.67e-5;
    private static final double AREA = 83e-12;
    private static final double N2 = 2.6e-20;

    private static final double USUAL_SPAN = 90e3;
    private static final double LONGEST_FIBER = 4e7;

    private final Equipment equipment;
    private final Json spectrum;
    private final int channels;
    private final double frequency;
    private final double launch;
    private final Link link = (Link) Tag.LINK.create();
    private final Map<Map<String, String>, String> fibers = new HashMap<>();
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    /** Of one channel, in dBm. */
    private double power;

    PathImporter(Equipment equipment, int channels) throws IOException {
        this.equipment = equipment;
        this.channels = channels;
        spectrum = equipment.usual("SI");
        frequency = (spectrum.number("f_min") + spectrum.number("f_max")) / 2;
        launch = spectrum.number("power_dbm");
        power = spectrum.number("tx_power_dbm", launch);
    }

    /** @param path from the element after the first transceiver to the last transceiver */
    ImportedLink convert(String name, List<Json> path) throws IOException {
        link.setName(name);
        link.setGrid((TimeGrid) node(Tag.GRID, "wavelength", text(1e9 * C / frequency, "nm")));
        link.getSources().add((Source) node(
                Tag.TRANSMITTER,
                "format",
                "qpsk",
                "symbolRate",
                text(spectrum.number("baud_rate") / 1e9, "GBd"),
                "power",
                text(power, "dBm"),
                "channels",
                Integer.toString(channels),
                "spacing",
                text(spectrum.number("spacing") / 1e9, "GHz"),
                "polarisations",
                "2",
                "rollOff",
                text(spectrum.number("roll_off", 0.15), "")));
        for (int k = 0; k < path.size() - 1; k++) {
            add(path.get(k), path.get(k + 1));
        }
        List<String> all = new ArrayList<>();
        all.add(
                "The link carries " + channels + " of the equipment file's " + fullLoad()
                        + " channels, as QPSK at the centre of its"
                        + " band. Gain ripple, saturation, the transmitter's own noise and GNPy's tuning of powers are left out.");
        notes.forEach((note, names) ->
                all.add(note + ": " + String.join(", ", names.subList(0, Math.min(5, names.size())))
                        + (names.size() > 5 ? " and " + (names.size() - 5) + " more." : ".")));
        link.setDescription("Imported from GNPy. " + String.join(" ", all));
        return new ImportedLink(link, all);
    }

    private long fullLoad() throws IOException {
        return (long)
                Math.floor((spectrum.number("f_max") - spectrum.number("f_min")) / spectrum.number("spacing") + 1e-9);
    }

    private void add(Json element, Json next) throws IOException {
        String uid = element.text("uid");
        String type = element.text("type");
        switch (type) {
            case "Fiber", "RamanFiber" -> fiber(element, type);
            case "Fused" -> attenuate(uid, element.child("params").number("loss", 1));
            case "Edfa" -> amplifier(uid, element.text("type_variety", ""), element.child("operational"));
            case "Roadm" -> roadm(element, next.text("uid"));
            default ->
                throw element.problem(
                        "is of the type \"" + type + "\", which cannot be imported. Choose another path.");
        }
        // GNPy adds a booster after a ROADM, a preamplifier before one, and a line amplifier between two fibers.
        if (type.matches("Roadm|.*Fiber") && next.text("type").matches("Roadm|.*Fiber")) {
            addAmplifier(uid);
        }
    }

    private void addAmplifier(String after) throws IOException {
        amplifier("after " + after, "", Json.NOTHING);
        note("As GNPy would, amplifiers are added after these", after);
    }

    private void note(String text, String uid) {
        notes.computeIfAbsent(text, _ -> new ArrayList<>()).add(uid);
    }

    /** In metres. */
    static double length(Json params) throws IOException {
        String unit = params.text("length_units");
        double length = params.number("length") * (unit.equals("km") ? 1e3 : 1);
        if (!unit.matches("k?m") || length < 0 || length > LONGEST_FIBER) {
            throw params.problem("must have a length from 0 to 40000 km, in \"km\" or \"m\".");
        }
        return length;
    }

    private void fiber(Json element, String type) throws IOException {
        String uid = element.text("uid");
        String variety = element.text("type_variety");
        Json params = element.child("params").over(equipment.variety(type, variety));
        Json defaults = equipment.usual("Span");
        double loss =
                params.hasObject("loss_coef") ? atCentre(params.child("loss_coef"), uid) : params.number("loss_coef");
        String fiber = fiberNamed(variety, values(params, loss, uid));
        int parts = type.equals("Fiber") && params.children("lumped_losses", "").isEmpty()
                ? parts(length(params), defaults)
                : 1;
        attenuate(uid + " pad", params.number("att_in", 0));
        for (int part = 1; part <= parts; part++) {
            String name = parts == 1 ? uid : uid + " (" + part + "/" + parts + ")";
            attenuate(name + " in", params.number("con_in", defaults.number("con_in", 0)));
            spans(name, fiber, length(params) / parts, loss, params);
            attenuate(
                    name + " out", params.number("con_out", defaults.number("con_out", 0)) + defaults.number("EOL", 0));
            if (part < parts) {
                addAmplifier(name);
            }
        }
        if (type.equals("RamanFiber")) {
            note(
                    "The Raman pumps of these fibers are left out, so all powers after them are too low. Set each span's ramanGain",
                    uid);
        }
    }

    /** A fiber of the longest length or more is cut into the equal spans that come nearest to 90 km. */
    private static int parts(double length, Json defaults) throws IOException {
        double longest = Math.max(
                1e3,
                defaults.number("max_length", 150)
                        * (defaults.text("length_units", "km").equals("m") ? 1 : 1e3));
        double target = Math.min(longest, USUAL_SPAN);
        int fewer = Math.max(1, (int) (length / target));
        boolean nearer = length / fewer <= longest && length / fewer - target <= target - length / (fewer + 1);
        return length < longest ? 1 : nearer ? fewer : fewer + 1;
    }

    /** One span, or more if it has lumped losses. */
    private void spans(String uid, String fiber, double length, double loss, Json params) throws IOException {
        TreeMap<Double, Double> splices = new TreeMap<>();
        for (Json lumped : params.children("lumped_losses", "")) {
            if (lumped.number("position") < 0 || 1e3 * lumped.number("position") > length) {
                throw lumped.problem("lies outside its fiber. Its position is in km.");
            }
            splices.merge(1e3 * lumped.number("position"), lumped.number("loss"), Double::sum);
        }
        splices.putIfAbsent(length, 0.0);
        double z = 0;
        for (Map.Entry<Double, Double> splice : splices.entrySet()) {
            double kilometres = (splice.getKey() - z) / 1e3;
            link.getElements()
                    .add((Element) node(Tag.SPAN, "name", uid, "fiber", fiber, "length", text(kilometres, "km")));
            power -= loss * kilometres;
            attenuate(uid + " splice", splice.getValue());
            z = splice.getKey();
        }
    }

    /** With no slope GNPy holds β₂ constant, as a link does. */
    private Map<String, String> values(Json params, double loss, String uid) throws IOException {
        double reference = params.number("ref_wavelength", C / params.number("ref_frequency", C / WAVELENGTH));
        Map<String, String> values = new LinkedHashMap<>();
        values.put("loss", text(loss, "dB/km"));
        if (params.has("dispersion_per_frequency")) {
            values.put("D", text(1e6 * atCentre(params.child("dispersion_per_frequency"), uid), "ps/(nm km)"));
        } else {
            values.put("D", text(1e6 * params.number("dispersion", DISPERSION), "ps/(nm km)"));
            if (params.has("dispersion_slope")) {
                values.put("slope", text(1e-3 * params.number("dispersion_slope"), "ps/(nm^2 km)"));
            }
            values.put("referenceWavelength", text(1e9 * reference, "nm"));
        }
        double gamma = params.number("gamma", 2 * Math.PI * N2 / (reference * params.number("effective_area", AREA)));
        values.put("gamma", text(1e3 * gamma, "1/(W km)"));
        values.put("pmd", text(1e12 * Math.sqrt(1e3) * params.number("pmd_coef", 0), "ps/sqrt(km)"));
        return values;
    }

    private double atCentre(Json table, String uid) throws IOException {
        double[] x = table.numbers("frequency");
        double[] y = table.numbers("value");
        for (int k = 1; k < x.length && x.length == y.length; k++) {
            double share = (frequency - x[k - 1]) / (x[k] - x[k - 1]);
            if (share >= 0 && share <= 1) {
                note("A table of loss or dispersion is read only at the centre of the band", uid);
                return y[k - 1] + share * (y[k] - y[k - 1]);
            }
        }
        throw table.problem("needs a value for each frequency, and must reach the centre of the band, "
                + text(frequency / 1e12, "THz") + ".");
    }

    /** Spans of equal values share a fiber. */
    private String fiberNamed(String variety, Map<String, String> values) {
        return fibers.computeIfAbsent(values, _ -> {
            String name = Nodes.fiber(link, variety.strip()).isEmpty() ? variety : variety + " #" + (fibers.size() + 1);
            Fiber fiber = (Fiber) node(Tag.FIBER, "name", name, "model", "manakov");
            values.forEach((key, value) -> fiber.getParams().add(Nodes.newParam(key, value)));
            link.getFibers().add(fiber);
            return name;
        });
    }

    private void amplifier(String uid, String variety, Json settings) throws IOException {
        attenuate(uid + " in", settings.number("in_voa", 0));
        // A gain of 0 is how older files leave it open.
        double gain = settings.number("gain_target", 0);
        if (gain == 0) {
            gain = Math.max(0, launch + settings.number("delta_p", settings.number("out_voa", 0)) - power);
            note(
                    "These amplifiers have no gain_target, and are set to restore the launch power plus their delta_p",
                    uid);
        }
        double input = power + 10 * Math.log10(50e9 / spectrum.number("spacing"));
        Json type = variety.isEmpty() ? equipment.quietest(gain, input) : equipment.variety("Edfa", variety);
        if (variety.isEmpty()) {
            note("These amplifiers have no variety, and get the quietest that the equipment file allows", uid);
        }
        double noiseFigure = equipment.noiseFigure(type, gain, input);
        Amplifier amplifier = (Amplifier) node(Tag.AMPLIFIER, "name", uid, "gain", text(gain, "dB"));
        if (noiseFigure > Double.NEGATIVE_INFINITY) {
            amplifier.setNoiseFigure(Quantity.format(Math.max(0, noiseFigure), 4) + " dB");
        }
        link.getElements().add(amplifier);
        power += gain;
        if (noiseFigure < 0 && Double.isFinite(noiseFigure)) {
            note("A noise figure below 0 dB, which stands for Raman gain, is raised to 0 dB", uid);
        }
        if (settings.number("tilt_target", 0) != 0) {
            note("The tilt of these amplifiers is left out", uid);
        }
        if (power + 10 * Math.log10(fullLoad()) > type.number("p_max", Double.POSITIVE_INFINITY)) {
            note("With all channels these amplifiers would saturate, and GNPy would lower their gain", uid);
        }
        attenuate(uid + " out", settings.number("out_voa", 0));
    }

    /** It attenuates each channel to a target: a power, or a density over the symbol rate or over the slot. */
    private void roadm(Json element, String degree) throws IOException {
        Json own = element.child("params");
        Json usual = element.has("type_variety")
                ? equipment.variety("Roadm", element.text("type_variety"))
                : equipment.usual("Roadm");
        Map<String, Double> widths = Map.of(
                "pch_out_db",
                0.0,
                "psd_out_mWperGHz",
                spectrum.number("baud_rate"),
                "out_mWperSlotWidth",
                spectrum.number("spacing"));
        double target = Double.POSITIVE_INFINITY;
        // The more particular settings come later, and so prevail.
        for (int level = 0; level < 3; level++) {
            for (Map.Entry<String, Double> kind : new TreeMap<>(widths).entrySet()) {
                Json holder = level == 0
                        ? usual
                        : level == 1
                                ? own
                                : own.child("per_degree_" + kind.getKey().replaceFirst("^out", "psd_out"));
                String key = level < 2 ? "target_" + kind.getKey() : degree;
                if (holder.has(key)) {
                    target = kind.getValue() == 0
                            ? holder.number(key)
                            : 10 * Math.log10(holder.number(key) * kind.getValue() / 1e9);
                }
            }
        }
        attenuate(element.text("uid"), Math.max(0, power - target));
        note("These ROADMs only level the power, with no filtering, crosstalk or noise", element.text("uid"));
    }

    private void attenuate(String name, double loss) {
        if (Math.abs(loss) > 1e-9) {
            link.getElements().add((Element) node(Tag.ATTENUATOR, "name", name, "loss", text(loss, "dB")));
            power -= loss;
        }
    }

    private static Node node(Tag tag, String... keysAndValues) {
        Node node = tag.create();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            node.eSet(Nodes.attribute(node, keysAndValues[k]), keysAndValues[k + 1]);
        }
        return node;
    }

    private static String text(double number, String unit) {
        return (Quantity.format(number, 8) + " " + unit).strip();
    }
}
