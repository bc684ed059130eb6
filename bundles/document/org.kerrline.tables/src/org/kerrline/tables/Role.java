package org.kerrline.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Unit;

/** What a column can stand for, with the headings that say so and the units that it comes in. */
public enum Role {
    TIME("time", "times?|t|tau|delay|zeit|temps", "", ColumnUnit.of("s", "fs", "ps", "ns", "µs", "ms", "s", "as")),
    WAVELENGTH(
            "wavelength",
            "wave ?lengths?|lambdas?|lam|lamb?da0?|wls?|wvl|λ|wellenl\\S+nge|longueur",
            "cut ?off|zero|shift",
            concat(ColumnUnit.of("m", "nm", "µm", "m", "mm", "pm"), ColumnUnit.scaled("Å", "m", 1e-10))),
    FREQUENCY("frequency", Words.FREQUENCY, Words.OFFSET, frequencies()),
    /** A frequency from the carrier, or below the Raman pump. */
    SHIFT("shift", Words.FREQUENCY + "|" + Words.OFFSET, "phase|gain", frequencies()),
    D(
            "D",
            "d|cd|" + Words.DISPERSION,
            "slope|pmd",
            concat(
                    ColumnUnit.of("s/m^2", "ps/(nm km)", "ps/(nm m)", "fs/(nm m)", "s/m^2", "ps/(km nm)"),
                    ColumnUnit.scaled("s/(m m)", "s/m^2", 1))),
    BETA2(
            "beta2",
            "(?:beta|β|b) ?2|" + Words.DISPERSION,
            "slope|pmd",
            ColumnUnit.of("s^2/m", "ps^2/km", "ps^2/m", "fs^2/mm", "fs^2/cm", "fs^2/m", "s^2/m")),
    INDEX(
            "index",
            "n|n ?eff|index|brechzahl|indice",
            "group|im|imag\\w*|row|sample",
            List.of(ColumnUnit.scaled("1", "", 1))),
    AREA("area", "a ?eff|area|fl\\S+che", "", ColumnUnit.of("m^2", "µm^2", "m^2", "mm^2", "cm^2", "nm^2")),
    /** The mode-field diameter, of a Gaussian mode. */
    DIAMETER("diameter", "mfd|diameter", "core|clad\\w*", ColumnUnit.of("m", "µm", "m")),
    LOSS(
            "loss",
            "loss(?:es)?|att(?:enuation|en|n)?|alpha|α|d\\S+mpfung",
            "",
            ColumnUnit.of("1/m", "dB/km", "dB/m", "dB/cm", "1/km", "1/m", "1/cm")),
    GAIN(
            "gain",
            "gain|g|g ?r|g0|c ?r|raman|efficiency|intensity|response",
            "shift|offset|freq\\w*",
            Stream.of(
                            ColumnUnit.of("1/(W m)", "1/(W km)", "1/(km W)", "1/(W m)"),
                            ColumnUnit.of("m/W", "m/W", "cm/W", "cm/GW"),
                            List.of(ColumnUnit.scaled(ColumnUnit.RELATIVE, "", 1)))
                    .flatMap(List::stream)
                    .toList()),
    /** The gain of an amplifier, which becomes a natural logarithm. */
    AMPLIFICATION(
            "gain",
            "gain|g|ripple|verst\\S+rkung",
            "shift|offset|freq\\w*|raman",
            List.of(ColumnUnit.scaled("dB", "Np", Math.log(10) / 10), new ColumnUnit("ratio", "Np", Math::log))),
    /** Power in time, or a spectrum. */
    POWER(
            "power",
            "power|intensity|level|p|i|psd|spectrum|spectral|density|leistung|pegel",
            "phase|real|imaginary",
            powers()),
    PHASE("phase", "phase|phi|φ|ϕ", "", ColumnUnit.of("rad", "rad", "deg")),
    REAL("real", "re|real", "", amplitudes()),
    IMAGINARY("imaginary", "im|imag|imaginary", "", amplitudes()),
    /** Of a second polarisation. */
    REAL_2("real2", "re|real", "", amplitudes()),
    IMAGINARY_2("imaginary2", "im|imag|imaginary", "", amplitudes());

    /** Shared by several roles. */
    private static final class Words {
        static final String FREQUENCY = "freq\\w*|f|nu|ν|omega|ω|wave ?numbers?";
        static final String OFFSET = "shifts?|offsets?|detuning|relative|delta|δf|df";
        static final String DISPERSION = "disp\\w*|gvd";
    }

    /** A power of ten before a unit, as in "10^-13 m/W". */
    private static final Pattern MULTIPLIER =
            Pattern.compile("(?i)\\s*[x×*]?\\s*(?:10\\s*\\^\\s*[({]?|1e|10(?=-))([+-]?\\d{1,2})[)}]?\\s*[x×*·]?(.*)");

    private final String key;
    private final Pattern names;
    private final Pattern others;
    private final List<ColumnUnit> units;
    private final List<String> signatures;

    /** @param others words that make a heading mean something else */
    Role(String key, String names, String others, List<ColumnUnit> units) {
        this.key = key;
        this.names = word(names);
        this.others = word(others.isEmpty() ? Heading.DOUBT : others + "|" + Heading.DOUBT);
        this.units = units;
        signatures =
                units.stream().map(unit -> ColumnUnit.signature(unit.label())).toList();
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<![\\p{L}\\d])(?:" + alternatives + ")(?!\\p{L})");
    }

    private static List<ColumnUnit> concat(List<ColumnUnit> first, ColumnUnit... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    /** All convert to angular frequency. */
    private static List<ColumnUnit> frequencies() {
        Stream<ColumnUnit> cycles = Stream.of("THz", "GHz", "MHz", "Hz", "PHz")
                .map(label -> ColumnUnit.scaled(label, "rad/s", Unit.of(label).toSi(2 * Math.PI)));
        return concat(
                Stream.concat(cycles, ColumnUnit.of("rad/s", "rad/s", "rad/ps", "rad/fs").stream())
                        .toList(),
                ColumnUnit.scaled("1/cm", "rad/s", Constants.angularFrequency(0.01)));
    }

    private static List<ColumnUnit> powers() {
        return Stream.of(
                        ColumnUnit.of("W", "W", "mW", "µW", "nW", "kW", "MW", "GW", "dBm", "dBW"),
                        List.of(ColumnUnit.scaled(ColumnUnit.RELATIVE, "", 1), ColumnUnit.level("dB", "", 1)),
                        List.of(ColumnUnit.level("dBm/nm", "W/m", 1e6), ColumnUnit.level("dBm/THz", "W/Hz", 1e-15)),
                        List.of(ColumnUnit.level("dBm/GHz", "W/Hz", 1e-12), ColumnUnit.level("dBm/Hz", "W/Hz", 1e-3)),
                        ColumnUnit.of("W/m", "mW/nm", "µW/nm", "W/nm"),
                        ColumnUnit.of("W/Hz", "mW/THz", "mW/GHz", "W/Hz"),
                        ColumnUnit.of("J/m", "pJ/nm", "nJ/nm"),
                        ColumnUnit.of("J/Hz", "pJ/THz", "nJ/THz", "pJ/GHz", "J/Hz"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<ColumnUnit> amplitudes() {
        return List.of(ColumnUnit.scaled("sqrt(W)", "sqrt(W)", 1), ColumnUnit.scaled(ColumnUnit.RELATIVE, "", 1));
    }

    /** Its name after a file's name, as in {@code data.csv; wavelength=1 [nm]}. */
    public String key() {
        return key;
    }

    public String label() {
        return switch (this) {
            case SHIFT -> "Frequency shift";
            case D -> "Dispersion D";
            case BETA2 -> "β₂";
            case DIAMETER -> "Mode diameter";
            case POWER -> "Power or level";
            case AMPLIFICATION -> "Gain";
            case REAL, REAL_2 -> "Real part";
            case IMAGINARY, IMAGINARY_2 -> "Imaginary part";
            default -> Character.toUpperCase(key.charAt(0)) + key.substring(1);
        };
    }

    /** The usual ones, the commonest first. */
    public List<ColumnUnit> units() {
        return units;
    }

    /** The unit that a text stands for, in any letter case and spelling. */
    public Optional<ColumnUnit> unit(String text) {
        Matcher multiplied = MULTIPLIER.matcher(
                Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'));
        if (multiplied.matches()) {
            double factor = Double.parseDouble("1e" + multiplied.group(1));
            return plainUnit(multiplied.group(2))
                    .map(unit -> new ColumnUnit(
                            text.strip(), unit.si(), value -> unit.toSi().applyAsDouble(factor * value)));
        }
        return plainUnit(text.strip());
    }

    private Optional<ColumnUnit> plainUnit(String text) {
        Optional<ColumnUnit> exact =
                units.stream().filter(unit -> unit.label().equals(text)).findFirst();
        String signature = ColumnUnit.signature(text);
        // 1/(m W) has the letters of m/W.
        boolean inverse = this == GAIN && signature.equals("mw") && !text.matches("(?i)m[ /_].*w");
        int known = signatures.indexOf(inverse ? "wm" : signature);
        return exact.or(() -> known < 0 ? unusual(text) : Optional.of(units.get(known)));
    }

    /** Any other unit of the right dimension, for the roles that have only one. */
    private Optional<ColumnUnit> unusual(String text) {
        String si = units.getFirst().si();
        if (!List.of(D, BETA2, AREA, LOSS).contains(this) || text.isBlank()) {
            return Optional.empty();
        }
        try {
            Unit unit = Unit.of(text);
            return Unit.of(this == LOSS ? "dB/m" : si).accepts(unit)
                    ? Optional.of(new ColumnUnit(text, si, ColumnUnit.scaling(unit)))
                    : Optional.empty();
        } catch (IllegalArgumentException notAUnit) {
            return Optional.empty();
        }
    }

    boolean isNamedBy(Heading heading) {
        return names.matcher(heading.words()).find() && !isRuledOutBy(heading);
    }

    boolean isRuledOutBy(Heading heading) {
        return others.matcher(heading.words()).find();
    }

    /** Whether a cell is nothing but a unit. */
    static boolean isUnit(String cell) {
        return cell.length() < 40
                && Arrays.stream(values()).anyMatch(role -> role.unit(cell).isPresent());
    }

    /** Whether a cell looks like the heading of any role. */
    static boolean isKnown(String cell) {
        Heading heading = new Heading(cell);
        return cell.length() < 100
                && Arrays.stream(values())
                        .anyMatch(role -> role.isNamedBy(heading)
                                || heading.statedUnit(role).isPresent());
    }
}
