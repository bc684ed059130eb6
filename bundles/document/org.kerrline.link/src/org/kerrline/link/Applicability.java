package org.kerrline.link;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.TimeGrid;
import org.kerrline.link.model.Transmitter;

/** Which settings mean something, given the others of the same tag. Forms hide the rest, and the planner objects to them. */
public final class Applicability {
    private static final Set<String> TUNING = Set.of("wavelength", "frequencyOffset");

    private Applicability() {}

    /** For a transmitter of this format. */
    public static boolean ofTransmitter(Parameter parameter, String format) {
        return switch (parameter.key()) {
            case "polarisations", "rollOff" -> isCoherent(format);
            case "riseTime" -> format.equals("nrz") || format.equals("dpsk");
            case "fwhm", "energy" -> format.startsWith("rz") || format.endsWith("soliton");
            case "extinctionRatio" -> !isCoherent(format) && !format.endsWith("dpsk");
            default -> true;
        };
    }

    /** For a receiver of channels of this format. */
    private static boolean ofReceiver(Parameter parameter, String format) {
        return switch (parameter.key()) {
            case "channel" -> true;
            case "opticalBandwidth", "opticalOrder", "electricalBandwidth", "thermalNoise", "quantumEfficiency" ->
                !isCoherent(format);
            default -> isCoherent(format);
        };
    }

    /** For any node of a link. A transmitter of no known format, or a receiver with no transmitter, shows everything. */
    public static boolean of(Parameter parameter, Node node, Link link) {
        if (node instanceof DomainAxis) {
            return OfAxis.applies(parameter, node);
        }
        if (node instanceof TimeGrid grid && !grid.getAxes().isEmpty()) {
            return parameter == Declarations.OfGrid.WAVELENGTH;
        }
        List<String> formats = link.getSources().stream()
                .filter(source -> source instanceof Transmitter && (source == node || node instanceof Receiver))
                .map(source -> Nodes.text(source, OfTransmitter.FORMAT).toLowerCase(Locale.ROOT))
                .filter(OfTransmitter.FORMAT.choices()::contains)
                .toList();
        return formats.isEmpty()
                || formats.stream()
                        .anyMatch(format -> node instanceof Receiver
                                ? ofReceiver(parameter, format)
                                : ofTransmitter(parameter, format));
    }

    /** The keys of the attributes that are set, and would be at odds with a new text for one of them. */
    public static List<String> displacedBy(Node node, String key, String text) {
        boolean reformatted = node instanceof Transmitter
                && key.equals(OfTransmitter.FORMAT.key())
                && OfTransmitter.FORMAT.choices().contains(text);
        boolean managed = node instanceof Transmitter
                && "managed-soliton".equalsIgnoreCase(reformatted ? text : Nodes.text(node, OfTransmitter.FORMAT));
        List<Set<String>> rivals = switch (Tag.of(node)) {
            case AMPLIFIER ->
                List.of(Set.of("gain", "outputPower", "restoreLoss"), Set.of("outputPower", "saturationPower"));
            case PULSE -> List.of(Set.of("peakPower", "energy"), Set.of("fwhm", "t0"), TUNING);
            case FILTER -> List.of(TUNING);
            case COMPENSATOR -> List.of(Set.of("dispersion", "gdd"));
            case MANAGED_SOLITON -> List.of(Set.of("energy", "fwhm"));
            case TRANSMITTER ->
                List.of(
                        Set.of("data", "pattern"),
                        managed ? Set.of("power", "energy", "fwhm") : Set.of("power", "energy"));
            default -> List.of();
        };
        boolean given = !text.isBlank() && !text.equals("false");
        return Tag.of(node).description().parameters().stream()
                .filter(other -> given
                        && !other.key().equals(key)
                        && Nodes.attributes(node).containsKey(other.key()))
                .filter(other -> reformatted
                        ? !ofTransmitter(other, text) || managed && other == OfTransmitter.FWHM
                        : rivals.stream().anyMatch(group -> group.contains(key) && group.contains(other.key())))
                .map(Parameter::key)
                .toList();
    }

    private static boolean isCoherent(String format) {
        return format.equals("qpsk") || format.endsWith("qam");
    }
}
