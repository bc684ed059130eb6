package org.kerrline.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Unit;

/** The units that a role comes in, and the ways in which people write them. */
record RoleUnits(Role role, List<ColumnUnit> usual, List<String> signatures) {

    /** e/ħ in rad/s, exact in the SI of 2019. */
    private static final double ELECTRON_VOLT = 2 * Math.PI * 1.602176634e-19 / 6.62607015e-34;

    /** The natural logarithm of a ratio of powers of 1 dB. */
    private static final double DECIBEL = Math.log(10) / 10;

    private static final String POWER_OF_TEN =
            "(?:(?:10\\s*\\^\\s*[({]?|1(?:\\.0)?e|10(?=-))(?<exponent>[+-]?\\d{1,2})[)}]?|1(?<zeros>0{1,9})(?!\\d))";

    /** As in "10^-13 m/W" and "(dB/m) x 10^-3". On either side it scales the unit. */
    private static final List<Pattern> MULTIPLIED = Stream.of(
                    "[(\\[]?[x×*]?\\s*" + POWER_OF_TEN + "[)\\]]?\\s*[x×*·]?(?<unit>.+)",
                    "(?<unit>.*?[^\\s/])(?:\\s*[(\\[]?\\s*[x×*·]\\s*|\\s*[(\\[]|\\s+)" + POWER_OF_TEN + "[)\\]]?")
            .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
            .toList();

    /** As in "dBm/0.1 nm" and "dB/100 m". */
    private static final Pattern PER_AMOUNT =
            Pattern.compile("([^/]+/)\\s*\\(?(\\d*\\.?\\d*[1-9]\\d*)\\s*(\\p{L}+)\\)?");

    private static final Pattern INVERSE = Pattern.compile("(?i).*(/|[-−]1|per|inv).*");
    private static final Map<Role, RoleUnits> KNOWN = new ConcurrentHashMap<>();

    static RoleUnits of(Role role) {
        return KNOWN.computeIfAbsent(role, _ -> {
            List<ColumnUnit> usual = table(role);
            return new RoleUnits(
                    role,
                    usual,
                    usual.stream()
                            .map(unit -> ColumnUnit.signature(unit.label()))
                            .toList());
        });
    }

    private static List<ColumnUnit> table(Role role) {
        ColumnUnit relative = ColumnUnit.scaled(ColumnUnit.RELATIVE, "", 1);
        return switch (role) {
            case TIME -> ColumnUnit.of("s", "fs", "ps", "ns", "µs", "ms", "s", "as");
            case WAVELENGTH ->
                join(
                        ColumnUnit.of("m", "nm", "µm", "m", "mm", "pm"),
                        ColumnUnit.scaled("Å", "m", 1e-10),
                        new ColumnUnit("nm in air", "m", RoleUnits::vacuumWavelength));
            case FREQUENCY, SHIFT -> frequencies();
            case D ->
                join(
                        ColumnUnit.of("s/m^2", "ps/(nm km)", "ps/(nm m)", "fs/(nm m)", "s/m^2", "ps/(km nm)"),
                        ColumnUnit.scaled("s/(m m)", "s/m^2", 1));
            case BETA2 -> ColumnUnit.of("s^2/m", "ps^2/km", "ps^2/m", "fs^2/mm", "fs^2/cm", "fs^2/m", "s^2/m");
            case INDEX, GROUP_INDEX, EXTINCTION -> List.of(ColumnUnit.scaled("1", "", 1));
            case PROPAGATION ->
                Stream.of("rad/", "1/")
                        .flatMap(per -> Stream.of("m", "µm", "mm", "cm", "nm")
                                .map(length -> ColumnUnit.scaled(
                                        per + length, "1/m", 1 / Unit.of(length).toSi(1))))
                        .toList();
            case AREA -> ColumnUnit.of("m^2", "µm^2", "m^2", "mm^2", "cm^2", "nm^2");
            case DIAMETER -> ColumnUnit.of("m", "µm", "m");
            case LOSS -> ColumnUnit.of("1/m", "dB/km", "dB/m", "dB/cm", "1/km", "1/m", "1/cm");
            case TRANSMISSION ->
                join(
                        ratios(),
                        ColumnUnit.scaled("dB/km", "1/m", DECIBEL / 1000),
                        ColumnUnit.scaled("dB/m", "1/m", DECIBEL),
                        ColumnUnit.scaled("dB/cm", "1/m", DECIBEL * 100),
                        new ColumnUnit("%/km", "1/m", value -> Math.log(value / 100) / 1000),
                        new ColumnUnit("%/m", "1/m", value -> Math.log(value / 100)));
            case GAIN ->
                Stream.of(
                                ColumnUnit.of("1/(W m)", "1/(W km)", "1/(km W)", "1/(W m)"),
                                ColumnUnit.of("m/W", "m/W", "cm/W", "cm/GW"),
                                List.of(relative))
                        .flatMap(List::stream)
                        .toList();
            // Only the shape of a response counts.
            case RESPONSE ->
                Stream.of(ColumnUnit.RELATIVE, "1/fs", "1/ps", "1/s", "THz")
                        .map(label -> ColumnUnit.scaled(label, "", 1))
                        .toList();
            case AMPLIFICATION -> ratios();
            case POWER -> powers();
            case PHASE -> join(ColumnUnit.of("rad", "rad", "deg"), ColumnUnit.scaled("π", "rad", Math.PI));
            case AMPLITUDE ->
                List.of(
                        relative,
                        ColumnUnit.scaled("sqrt(W)", "sqrt(W)", 1),
                        ColumnUnit.scaled("sqrt(mW)", "sqrt(W)", Math.sqrt(1e-3)),
                        ColumnUnit.scaled("V/m", "", 1));
            case REAL, IMAGINARY, REAL_2, IMAGINARY_2 -> List.of(ColumnUnit.scaled("sqrt(W)", "sqrt(W)", 1), relative);
        };
    }

    private static List<ColumnUnit> join(List<ColumnUnit> first, ColumnUnit... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    /** With the index of standard air, from Birch and Downs' revision of Edlén's equation; σ is in 1/µm. */
    private static double vacuumWavelength(double nanometres) {
        double square = Math.pow(1000 / nanometres, 2);
        return 1e-9 * nanometres * (1 + 1e-8 * (8342.54 + 2406147 / (130 - square) + 15998 / (38.9 - square)));
    }

    private static List<ColumnUnit> ratios() {
        return List.of(
                ColumnUnit.scaled("dB", "Np", DECIBEL),
                new ColumnUnit("ratio", "Np", Math::log),
                new ColumnUnit("%", "Np", value -> Math.log(value / 100)));
    }

    /** All convert to angular frequency. */
    private static List<ColumnUnit> frequencies() {
        Stream<ColumnUnit> cycles = Stream.of("THz", "GHz", "MHz", "Hz", "PHz")
                .map(label -> ColumnUnit.scaled(label, "rad/s", Unit.of(label).toSi(2 * Math.PI)));
        return join(
                Stream.concat(cycles, ColumnUnit.of("rad/s", "rad/s", "rad/ps", "rad/fs").stream())
                        .toList(),
                ColumnUnit.scaled("1/cm", "rad/s", Constants.angularFrequency(0.01)),
                ColumnUnit.scaled("eV", "rad/s", ELECTRON_VOLT),
                ColumnUnit.scaled("meV", "rad/s", ELECTRON_VOLT / 1000));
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
                        ColumnUnit.of("J/Hz", "pJ/THz", "nJ/THz", "pJ/GHz", "J/Hz"),
                        List.of(ColumnUnit.scaled("counts", "", 1), ColumnUnit.scaled("a.u./THz", "1/Hz", 1)))
                .flatMap(List::stream)
                .toList();
    }

    Optional<ColumnUnit> parse(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip();
        for (Pattern pattern : MULTIPLIED) {
            Matcher multiplied = pattern.matcher(plain);
            if (multiplied.matches()) {
                String power = "1e"
                        + (multiplied.start("zeros") < 0
                                ? multiplied.group("exponent")
                                : multiplied.group("zeros").length());
                double factor = Double.parseDouble(power);
                return unscaled(multiplied.group("unit").strip())
                        .map(unit -> new ColumnUnit(
                                power + " " + unit.label(),
                                unit.si(),
                                value -> unit.toSi().applyAsDouble(factor * value)));
            }
        }
        Matcher per = PER_AMOUNT.matcher(plain);
        if (per.matches()) {
            double amount = Double.parseDouble(per.group(2));
            return unscaled(per.group(1) + per.group(3))
                    .map(unit -> new ColumnUnit(
                            plain, unit.si(), value -> unit.toSi().applyAsDouble(value) / amount));
        }
        return unscaled(text.strip());
    }

    private Optional<ColumnUnit> unscaled(String text) {
        Optional<ColumnUnit> exact =
                usual.stream().filter(unit -> unit.label().equals(text)).findFirst();
        String signature = ColumnUnit.signature(text);
        // dBm has the letters of dB/m, and mW those of m/W.
        if (List.of("dbm", "mw").contains(signature) && (role == Role.POWER) != text.matches("(?i).*(dbm|mw).*")) {
            return exact;
        }
        // 1/(m W) has the letters of m/W.
        boolean perWattMetre = role == Role.GAIN && signature.equals("mw") && !text.matches("(?i)\\W?m[ /_].*w\\W?");
        int known = signatures.indexOf(perWattMetre ? "wm" : signature);
        if (known < 0 && signature.equals("counts") && role == Role.GAIN) {
            known = signatures.indexOf("au");
        }
        if (exact.isPresent() || known < 0) {
            return exact.or(() -> unusual(text));
        }
        // 1/km has the letters of km.
        String label = usual.get(known).label();
        boolean upsideDown = label.matches("(1/)?\\p{L}{1,2}")
                && label.startsWith("1/")
                        != INVERSE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                                .matches();
        return upsideDown ? Optional.empty() : Optional.of(usual.get(known));
    }

    /** Any other unit of the right dimension, for the roles that have only one. */
    private Optional<ColumnUnit> unusual(String text) {
        String si = usual.getFirst().si();
        if (!List.of(Role.D, Role.BETA2, Role.AREA, Role.LOSS).contains(role) || text.isBlank()) {
            return Optional.empty();
        }
        try {
            Unit unit = Unit.of(text);
            return Unit.of(role == Role.LOSS ? "dB/m" : si).accepts(unit)
                    ? Optional.of(new ColumnUnit(text, si, ColumnUnit.scaling(unit)))
                    : Optional.empty();
        } catch (IllegalArgumentException notAUnit) {
            return Optional.empty();
        }
    }
}
