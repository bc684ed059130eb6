package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of refractiveindex.info: the YAML entries of its database, and its CSV exports. Wavelengths are in µm. */
final class RefractiveIndexInfo {

    private static final String NAME = "refractiveindex.info";
    private static final String WAVELENGTH = "Wavelength (µm)";
    private static final String TYPE = "-\\h*type:\\h*[\"']?(formula \\d|tabulated (?:nk|n|k))\\b";

    /** A formula is tabulated at so many wavelengths. */
    private static final int SAMPLES = 1000;

    /** The most that any formula has. */
    private static final int COEFFICIENTS = 17;

    private RefractiveIndexInfo() {}

    /** A table with the unit of its wavelength if it has the headings "wl" and "n" or "k"; else as it was. */
    static DataFile named(DataFile file) throws IOException {
        if (!file.sheets().isEmpty()) {
            List<DataFile.Sheet> sheets = new ArrayList<>();
            for (DataFile.Sheet sheet : file.sheets()) {
                sheets.add(new DataFile.Sheet(
                        sheet.name(), Optional.of(named(sheet.table().orElseThrow())), ""));
            }
            return DataFile.of(sheets);
        }
        String headings = file.columns().stream().map(Column::heading).collect(Collectors.joining(" "));
        boolean micrometres = Plausible.holds(
                Role.WAVELENGTH, 1e-6 * file.columns().getFirst().median());
        return headings.matches("wl (n|k|n k)") && micrometres
                ? file.from(NAME, List.of(WAVELENGTH), file.notes())
                : file;
    }

    static boolean isEntry(Settings settings) {
        return settings.has("DATA:") && settings.has(TYPE);
    }

    static DataFile readEntry(String text) throws IOException {
        List<MatchResult> types = Settings.line(TYPE)
                .matcher(text)
                .results()
                .limit(DataFile.MAX_SHEETS)
                .toList();
        List<DataFile.Sheet> sheets = new ArrayList<>();
        for (int k = 0; k < types.size(); k++) {
            MatchResult type = types.get(k);
            String item = text.substring(
                    type.end(), k + 1 < types.size() ? types.get(k + 1).start() : text.length());
            String[] words = type.group(1).toLowerCase(Locale.ROOT).split(" ");
            int above =
                    (int) text.chars().limit(type.end()).filter(c -> c == '\n').count();
            DataFile table = words[0].equals("formula")
                    ? formula(Integer.parseInt(words[1]), new Settings(item))
                    : rows(item, above);
            List<String> quantities = words[0].equals("formula") ? List.of("n") : List.of(words[1].split(""));
            List<String> headings =
                    Stream.concat(Stream.of(WAVELENGTH), quantities.stream()).toList();
            sheets.add(new DataFile.Sheet(type.group(1), Optional.of(table.from(NAME, headings, "")), ""));
        }
        return DataFile.of(sheets);
    }

    /** The rows follow "data: |", up to the next key. */
    private static DataFile rows(String item, int linesAbove) throws IOException {
        Matcher start = Settings.line("data:.*").matcher(item);
        int from = start.find() ? start.end() : item.length();
        Matcher end = Settings.line("[a-z_]+:").matcher(item);
        String padding = "\n"
                .repeat(linesAbove
                        + (int) item.chars().limit(from).filter(c -> c == '\n').count());
        return TextReader.read(
                padding + item.substring(from, end.find(from) ? end.start() : item.length()),
                DataFile.DecimalMark.POINT);
    }

    private static DataFile formula(int number, Settings item) throws IOException {
        double[] range = numbers(item, "(?:wavelength_)?range");
        double[] given = numbers(item, "coefficients");
        if (number < 1
                || range.length != 2
                || !(range[0] > 0 && range[1] > range[0])
                || given.length == 0
                || given.length > COEFFICIENTS) {
            throw new IOException(
                    "its formula needs a number from 1 to 9, a wavelength_range of two numbers, and up to "
                            + COEFFICIENTS + " coefficients. Download the entry again.");
        }
        double[] c = Arrays.copyOf(given, COEFFICIENTS);
        double[] wavelengths = new double[SAMPLES];
        Arrays.setAll(wavelengths, k -> range[0] * Math.pow(range[1] / range[0], k / (SAMPLES - 1.0)));
        double[] indices = Arrays.stream(wavelengths)
                .map(wavelength -> index(number, c, wavelength))
                .toArray();
        return new DataFile(
                "formula " + number,
                List.of(new Column("", wavelengths), new Column("", indices)),
                "",
                new int[0],
                List.of());
    }

    /** None if the key is missing, or one of them is no number. */
    private static double[] numbers(Settings item, String key) {
        Matcher line = Settings.line(
                        key + ":([\\s\\d.eE+-]{1,2000}?)\\s*(?:#.*)?(?:\\z|\\n(?=\\h*[^\\s\\d.+-]|\\h*- ))")
                .matcher(item.text());
        double[] values = line.find()
                ? Arrays.stream(line.group(1).strip().split("\\s+"))
                        .mapToDouble(new Dialect(' ', '.')::number)
                        .toArray()
                : new double[0];
        return Arrays.stream(values).allMatch(Double::isFinite) ? values : new double[0];
    }

    /** The database's nine dispersion formulas, at a wavelength in µm. The first two are Sellmeier's. */
    private static double index(int formula, double[] c, double wavelength) {
        double square = wavelength * wavelength;
        double herzberger = 1 / (square - 0.028);
        return switch (formula) {
            case 1 -> Math.sqrt(1 + c[0] + sum(c, 1, pole -> square / (square - pole * pole)));
            case 2 -> Math.sqrt(1 + c[0] + sum(c, 1, pole -> square / (square - pole)));
            case 3 -> Math.sqrt(c[0] + sum(c, 1, power -> Math.pow(wavelength, power)));
            case 4 ->
                Math.sqrt(c[0]
                        + IntStream.of(1, 5)
                                .filter(k -> c[k] != 0)
                                .mapToDouble(k ->
                                        c[k] * Math.pow(wavelength, c[k + 1]) / (square - Math.pow(c[k + 2], c[k + 3])))
                                .sum()
                        + sum(c, 9, power -> Math.pow(wavelength, power)));
            case 5 -> c[0] + sum(c, 1, power -> Math.pow(wavelength, power));
            case 6 -> 1 + c[0] + sum(c, 1, pole -> 1 / (pole - 1 / square));
            case 7 ->
                c[0] + herzberger * (c[1] + herzberger * c[2]) + square * (c[3] + square * (c[4] + square * c[5]));
            case 8 -> {
                // The sum is (n² − 1)/(n² + 2).
                double polarisability = c[0] + c[1] * square / (square - c[2]) + c[3] * square;
                yield Math.sqrt((1 + 2 * polarisability) / (1 - polarisability));
            }
            default ->
                Math.sqrt(c[0]
                        + c[1] / (square - c[2])
                        + c[3] * (wavelength - c[4]) / (Math.pow(wavelength - c[4], 2) + c[5]));
        };
    }

    /** Σ cₖ term(cₖ₊₁) over the pairs of coefficients from the first on. */
    private static double sum(double[] c, int first, DoubleUnaryOperator term) {
        return IntStream.iterate(first, k -> k + 1 < c.length, k -> k + 2)
                .filter(k -> c[k] != 0)
                .mapToDouble(k -> c[k] * term.applyAsDouble(c[k + 1]))
                .sum();
    }
}
