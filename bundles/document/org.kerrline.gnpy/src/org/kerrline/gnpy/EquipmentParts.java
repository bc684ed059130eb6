package org.kerrline.gnpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.link.PartDeclarations;

/**
 * The amplifiers and the transceivers of a GNPy equipment file, as rows of a catalogue.
 *
 * @param parts the settings of a {@code <part>} for each
 * @param notes whole sentences on what is left out or approximate
 */
public record EquipmentParts(List<Map<String, String>> parts, List<String> notes) {
    /** GNPy takes an amplifier for a design only if its file allows that, and so does this. */
    public static EquipmentParts read(Path file) throws IOException {
        Equipment equipment = new Equipment(file);
        List<Map<String, String>> parts = new ArrayList<>();
        Notes notes = new Notes();
        for (Json entry : equipment.all("Edfa")) {
            AmplifierType type = new AmplifierType(equipment, entry);
            String model = entry.text("type_def", "variable_gain");
            if (!entry.flag("allowed_for_design", false)) {
                continue;
            }
            if (type.isMultiband() || model.startsWith("openroadm")) {
                notes.add(
                        "These amplifiers are left out, as they have several bands or a noise figure that follows the power",
                        type.name());
                continue;
            }
            if (entry.flag("raman", false)) {
                notes.add(
                        "These are left out, as their noise figures hold only with Raman gain in the span before",
                        type.name());
                continue;
            }
            if (!model.matches("(variable|fixed)_gain")) {
                notes.add(
                        "The noise figure of these is GNPy's at both ends of their range, and interpolated between",
                        type.name());
            }
            parts.add(amplifier(type));
        }
        for (Json transceiver : equipment.all("Transceiver")) {
            for (Json mode : transceiver.children("mode", "format")) {
                parts.add(transceiver(transceiver.text("type_variety"), mode));
            }
        }
        return new EquipmentParts(
                parts,
                Stream.concat(Stream.of("GNPy's amplifiers have no price, and count as free."), notes.sentences())
                        .toList());
    }

    private static Map<String, String> amplifier(AmplifierType type) throws IOException {
        double lowest = type.entry().number("gain_min");
        double highest = type.highestGain();
        return Map.of(
                PartDeclarations.NAME.key(),
                type.name(),
                PartDeclarations.KIND.key(),
                PartDeclarations.AMPLIFIER,
                PartDeclarations.MIN_GAIN.key(),
                LinkText.of(lowest, "dB"),
                PartDeclarations.MAX_GAIN.key(),
                LinkText.of(highest, "dB"),
                PartDeclarations.NOISE_FIGURE.key(),
                Quantity.format(type.noiseFigure(highest, 0), 4) + " dB",
                PartDeclarations.MIN_GAIN_NOISE_FIGURE.key(),
                Quantity.format(type.noiseFigure(lowest, 0), 4) + " dB",
                PartDeclarations.MAX_POWER.key(),
                Double.isFinite(type.highestPower()) ? LinkText.of(type.highestPower(), "dBm") : "",
                PartDeclarations.PMD.key(),
                LinkText.unlessZero(1e12 * type.entry().number("pmd", 0), "ps"));
    }

    /** A table of penalties ends at the limit, and its highest penalty is added to the required OSNR. */
    private static Map<String, String> transceiver(String variety, Json mode) throws IOException {
        Map<String, String> part = new HashMap<>(Map.of(
                PartDeclarations.NAME.key(),
                variety + " " + mode.text("format"),
                PartDeclarations.KIND.key(),
                PartDeclarations.TRANSCEIVER,
                PartDeclarations.FORMAT.key(),
                "coherent",
                PartDeclarations.SYMBOL_RATE.key(),
                LinkText.of(mode.positive("baud_rate") / 1e9, "GBd"),
                PartDeclarations.COST.key(),
                LinkText.of(mode.number("cost", 0), "")));
        double osnr = mode.number("OSNR");
        for (String impairment : List.of("chromatic_dispersion", "pmd")) {
            DoubleSummaryStatistics range = new DoubleSummaryStatistics();
            double penalty = 0;
            for (Json row : mode.children("penalties", "")) {
                if (row.has(impairment)) {
                    range.accept(row.number(impairment));
                    penalty = Math.max(penalty, row.number("penalty_value"));
                }
            }
            osnr += penalty;
            if (range.getCount() > 0 && impairment.equals("pmd")) {
                part.put(PartDeclarations.MAX_DGD.key(), LinkText.of(range.getMax(), "ps"));
            } else if (range.getCount() > 0) {
                part.put(PartDeclarations.MIN_DISPERSION.key(), LinkText.of(Math.min(0, range.getMin()), "ps/nm"));
                part.put(PartDeclarations.MAX_DISPERSION.key(), LinkText.of(range.getMax(), "ps/nm"));
            }
        }
        part.put(PartDeclarations.REQUIRED_OSNR.key(), LinkText.of(osnr, "dB"));
        return part;
    }
}
