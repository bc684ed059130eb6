package org.kerrline.tables;

import java.util.List;
import java.util.stream.Stream;
import org.kerrline.api.parameter.FiberTable;

/** What a file is read for, and so which columns it needs. */
public enum Purpose {
    DISPERSION("dispersionTable", "Dispersion", Role.D, Role.BETA2),
    INDEX("indexTable", "Effective index", Role.INDEX, Role.PROPAGATION, Role.GROUP_INDEX),
    AREA("areaTable", "Mode area", Role.AREA, Role.DIAMETER),
    LOSS("lossTable", "Loss", Role.LOSS, Role.TRANSMISSION, Role.EXTINCTION),
    RAMAN_GAIN("ramanTable", "Raman gain", Role.GAIN, Role.RESPONSE),
    AMPLIFIER_GAIN("gainTable", "Amplifier gain", Role.AMPLIFICATION),
    PULSE("field", "Pulse to launch", Role.REAL, Role.POWER, Role.AMPLITUDE),
    SPECTRUM("spectrum", "Spectrum to compare with", Role.POWER, Role.AMPLITUDE);

    private final String key;
    private final String label;
    private final List<Role> values;

    Purpose(String key, String label, Role... values) {
        this.key = key;
        this.label = label;
        this.values = List.of(values);
    }

    public static Purpose of(FiberTable.Property property) {
        return valueOf(property.name());
    }

    /** The name of the parameter or the tag that takes such a file. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean isOfFiber() {
        return this != PULSE && this != SPECTRUM && this != AMPLIFIER_GAIN;
    }

    /** One of these is the abscissa; the first that a file has. */
    public List<Role> axes() {
        return switch (this) {
            case RAMAN_GAIN -> List.of(Role.SHIFT, Role.WAVELENGTH, Role.TIME);
            case PULSE -> List.of(Role.TIME, Role.WAVELENGTH, Role.FREQUENCY, Role.SHIFT);
            case SPECTRUM -> List.of(Role.WAVELENGTH, Role.FREQUENCY, Role.SHIFT);
            default -> List.of(Role.WAVELENGTH, Role.FREQUENCY);
        };
    }

    /** One of these holds the values; the first that a file has. */
    public List<Role> ordinates() {
        return values;
    }

    /** What may go with those values. */
    List<Role> companions(Role ordinate) {
        if (this != PULSE) {
            return List.of();
        }
        return ordinate == Role.REAL ? List.of(Role.IMAGINARY, Role.REAL_2, Role.IMAGINARY_2) : List.of(Role.PHASE);
    }

    /** The keys, other than those of columns, that may follow the name of such a file. */
    List<String> settings() {
        List<String> own = switch (this) {
            case PULSE, SPECTRUM -> List.of(FileReference.FLOOR, FileReference.BACKGROUND);
            case LOSS -> List.of(FileReference.MODE, FileReference.LENGTH);
            case AMPLIFIER_GAIN, RAMAN_GAIN -> List.of();
            default -> List.of(FileReference.MODE);
        };
        return Stream.concat(own.stream(), Stream.of(FileReference.RANGE, FileReference.SHEET, FileReference.DECIMAL))
                .toList();
    }

    /** All that it can use. */
    public List<Role> roles() {
        return Stream.concat(
                        axes().stream(),
                        values.stream().flatMap(role -> Stream.concat(Stream.of(role), companions(role).stream())))
                .distinct()
                .toList();
    }
}
