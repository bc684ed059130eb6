package org.kerrline.tables;

import java.util.List;
import java.util.Optional;

/** What a column can stand for. {@link Vocabulary} has the headings that say so, and {@link RoleUnits} its units. */
public enum Role {
    TIME("time", "Time"),
    WAVELENGTH("wavelength", "Wavelength"),
    /** Also a wavenumber or a photon energy. */
    FREQUENCY("frequency", "Frequency"),
    /** A frequency from the carrier, or below the Raman pump. */
    SHIFT("shift", "Frequency shift"),
    D("D", "Dispersion D"),
    BETA2("beta2", "β₂"),
    INDEX("index", "Index"),
    /** The propagation constant β = nω/c. */
    PROPAGATION("beta", "Propagation constant"),
    /** c dβ/dω. */
    GROUP_INDEX("groupIndex", "Group index"),
    AREA("area", "Area"),
    /** The mode-field diameter, of a Gaussian mode. */
    DIAMETER("diameter", "Mode diameter"),
    LOSS("loss", "Loss"),
    /** The share of the power that passes, which becomes a natural logarithm. */
    TRANSMISSION("transmission", "Transmission"),
    /** The imaginary part of an index. */
    EXTINCTION("extinction", "Imaginary index"),
    GAIN("gain", "Gain"),
    /** The Raman response h(t). */
    RESPONSE("response", "Response in time"),
    /** The gain of an amplifier, which becomes a natural logarithm. */
    AMPLIFICATION("gain", "Gain"),
    /** Power in time, or a spectrum. */
    POWER("power", "Power or level"),
    /** The square root of that. */
    AMPLITUDE("amplitude", "Amplitude"),
    PHASE("phase", "Phase"),
    REAL("real", "Real part"),
    IMAGINARY("imaginary", "Imaginary part"),
    /** Of a second polarisation. */
    REAL_2("real2", "Real part"),
    IMAGINARY_2("imaginary2", "Imaginary part");

    private final String key;
    private final String label;

    Role(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name after a file's name, as in {@code data.csv; wavelength=1 [nm]}. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** The usual ones, the commonest first. */
    public List<ColumnUnit> units() {
        return RoleUnits.of(this).usual();
    }

    /** The unit that a text stands for, in any letter case and spelling. */
    public Optional<ColumnUnit> unit(String text) {
        return RoleUnits.of(this).parse(text);
    }

    boolean isPlainNumber() {
        return this == INDEX || this == GROUP_INDEX || this == EXTINCTION;
    }

    /** Whether it is a real or an imaginary part of a field. */
    boolean isCartesian() {
        return compareTo(REAL) >= 0;
    }

    /** Whether what is wanted must first be worked out from it, so that a column of the quantity itself is preferred. */
    boolean isIndirect() {
        return List.of(PROPAGATION, GROUP_INDEX, TRANSMISSION, EXTINCTION, AMPLITUDE)
                .contains(this);
    }
}
