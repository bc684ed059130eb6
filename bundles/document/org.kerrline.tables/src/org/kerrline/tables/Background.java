package org.kerrline.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.Quantity;

/** What an instrument records where there is no light: it is taken off on request, and warned of where it matters. */
final class Background {

    private static final Pattern LEVEL = Pattern.compile(Range.AMOUNT);

    /** The background is judged in this share of the rows at either end, and in no fewer than so many. */
    private static final double END = 0.1;

    private static final int FEWEST = 4;

    /** An end with more than this share of the peak is light that the instrument's span cuts off. */
    private static final double HIGHEST = 0.25;

    /** Noise changes from row to row by more than this share of its size. Light that is resolved does not. */
    private static final double JAGGED = 0.1;

    /** Two levels are alike if the lower has this share of the higher. */
    private static final double FLAT = 0.7;

    /** A range that is proposed has this share of the light's width added on either side, where its wings are in the noise. */
    private static final double WINGS = 1.0 / 6;

    /** Noise stays within so many standard deviations of its mean. */
    private static final double SPREAD = 4;

    /** The background matters if it changes the pulse's peak power or energy by this share. */
    private static final double MATTERS = 0.05;

    private Background() {}

    /** The power of a spectrum against the file's abscissa, less its stated background, and zero up to its stated floor. */
    static Series levels(Layout layout) throws IOException {
        Series given = layout.series(layout.ordinate());
        boolean amplitude = layout.ordinate() == Role.AMPLITUDE;
        if (amplitude && Arrays.stream(given.y()).min().orElseThrow() < -HIGHEST * peak(given)) {
            throw new IOException("its amplitude goes well below zero. If it is a level in dB, say so, as in \"; power="
                    + (layout.pick(Role.AMPLITUDE).column() + 1) + " [dB]\" after the file's name.");
        }
        Series power = amplitude ? given.map((_, value) -> value * Math.abs(value)) : given;
        double background = level(layout, FileReference.BACKGROUND, peak(power)).orElse(0);
        OptionalDouble floor = level(layout, FileReference.FLOOR, peak(power));
        double least = floor.orElse(Double.NEGATIVE_INFINITY);
        Series light = power.map((_, value) -> value > least ? value - background : 0);
        if (floor.isEmpty()) {
            return light;
        }
        // The grid need not reach the rows that the floor has emptied.
        int[] lit =
                IntStream.range(0, light.size()).filter(k -> light.y()[k] > 0).toArray();
        double from = light.x()[Math.max(0, lit[0] - 1)];
        double to = light.x()[Math.min(light.size() - 1, lit[lit.length - 1] + 1)];
        return light.where(x -> x >= from && x <= to);
    }

    static void requireApplicable(Layout layout) throws IOException {
        boolean spectrum = layout.among(List.of(Role.TIME, Role.REAL)).isEmpty();
        for (String key : List.of(FileReference.FLOOR, FileReference.BACKGROUND)) {
            if (!spectrum && layout.reference().option(key).isPresent()) {
                throw new IOException(
                        "a " + key + " goes with the levels of a spectrum, and it has none. Remove \"" + key + "\".");
            }
        }
    }

    /** An option's level: in dB or % of the peak, in a unit like the file's, or as a bare number in the file's own unit. */
    private static OptionalDouble level(Layout layout, String key, double peak) throws IOException {
        Optional<String> text = layout.reference().option(key);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        Role role = layout.ordinate();
        ColumnUnit own = layout.pick(role).unit().orElseThrow();
        Matcher parts = LEVEL.matcher(text.get().replace('−', '-'));
        double level = Double.NaN;
        if (parts.matches()) {
            double number = Double.parseDouble(parts.group(1));
            String label = parts.group(2);
            Optional<ColumnUnit> unit = label.isEmpty()
                    ? Optional.of(own)
                    : role.unit(label).filter(other -> other.si().equals(own.si()));
            double absolute =
                    unit.map(known -> known.toSi().applyAsDouble(number)).orElse(Double.NaN);
            level = switch (label.toLowerCase(Locale.ROOT)) {
                case "db", "dbc" -> peak * Math.pow(10, number / 10);
                case "%" -> peak * number / 100;
                default -> role == Role.AMPLITUDE ? absolute * absolute : absolute;
            };
        }
        if (!(level >= 0 && level < peak)) {
            throw new IOException(
                    "the " + key + " " + DataFile.quote(text.get()) + " is not a level between zero and its peak."
                            + " Give it from the peak, as in \"" + key + "=-40 dB\", or in " + own.label() + ".");
        }
        return OptionalDouble.of(level);
    }

    private static double peak(Series series) {
        return Arrays.stream(series.y()).max().orElseThrow();
    }

    /**
     * With a flat phase the peak amplitude is ∫√S dω, so a weak but wide background adds up to a spike. With a measured
     * phase it adds only its energy, ∫S dω.
     */
    static void warn(Layout layout, boolean flatPhase, Warnings warnings) throws IOException {
        Series levels = levels(layout);
        double[] y = levels.y();
        double peak = peak(levels);
        double[] mirrored = levels.along(x -> -x).y();
        double ceiling = Math.max(ceiling(y, peak), ceiling(mirrored, peak));
        if (!(ceiling > 0)) {
            return;
        }

        int first = edge(y, ceiling);
        int last = y.length - 1 - edge(mirrored, ceiling);
        int wing = (int) Math.round(WINGS * (last - first));
        int from = Math.max(0, first - wing);
        int to = Math.min(y.length - 1, last + wing);
        Series weight = MeasuredSpectrum.onOmegas(layout, levels, 0)
                .map((_, value) -> Math.pow(Math.max(0, value), flatPhase ? 0.5 : 1));
        double[] ends = MeasuredSpectrum.onOmegas(
                        layout, new Series(new double[] {levels.x()[from], levels.x()[to]}, new double[2]), 0)
                .x();
        double ratio = weight.integral()
                / weight.where(omega -> omega >= ends[0] && omega <= ends[1]).integral();
        double excess = (flatPhase ? ratio * ratio : ratio) - 1;
        if (excess > MATTERS) {
            warnings.warn(
                    "spectrum-background",
                    "\"" + layout.reference().name() + "\" has a background of up to " + decibels(ceiling / peak)
                            + " from its peak, which is launched as light and "
                            + (flatPhase ? "raises the pulse's peak" : "raises the energy") + " by "
                            + Quantity.format(100 * excess, 2) + "%. If it is the instrument's, write \""
                            + layout.reference()
                                    .with(FileReference.RANGE, range(layout, levels.x()[from], levels.x()[to]))
                            + "\", or cut it off with \"floor=" + decibels(ceiling / peak) + "\".");
        }
    }

    /**
     * The level below which the background at the start of a record stays. A background is noise, or an offset that is
     * level and about as low as any part of the record. With neither, as where a continuum runs on, it is zero.
     */
    private static double ceiling(double[] y, double peak) {
        int rows = Math.max(FEWEST, (int) (END * y.length));
        if (4 * rows > y.length) {
            return 0;
        }
        double mean = Arrays.stream(y, 0, rows).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(y, 0, rows)
                        .map(value -> Math.pow(value - mean, 2))
                        .sum()
                / (rows - 1));
        double size = Arrays.stream(y, 0, rows).map(Math::abs).sum();
        // Second differences leave out a slope.
        double jitter = IntStream.range(1, rows - 1)
                .mapToDouble(k -> Math.abs(y[k - 1] - 2 * y[k] + y[k + 1]) / 2)
                .sum();
        boolean noise = jitter > JAGGED * size && IntStream.range(1, rows).anyMatch(k -> y[k] < y[k - 1]);
        double lowest = IntStream.range(0, y.length / rows)
                .mapToDouble(k ->
                        Arrays.stream(y, k * rows, (k + 1) * rows).average().orElseThrow())
                .min()
                .orElseThrow();
        boolean offset = deviation < (1 - FLAT) / 2 * mean && lowest > FLAT * FLAT * mean;
        double ceiling = Math.max(mean + SPREAD * deviation, mean / FLAT);
        return (noise || offset) && ceiling < HIGHEST * peak ? ceiling : 0;
    }

    /** The last row before the light rises out of the background. */
    private static int edge(double[] y, double ceiling) {
        // One row alone above the noise is a hot pixel, unless it is all the light that there is.
        int row = IntStream.concat(
                        IntStream.range(0, y.length - 1).filter(k -> Math.min(y[k], y[k + 1]) > ceiling),
                        IntStream.range(0, y.length).filter(k -> y[k] > ceiling))
                .findFirst()
                .orElseThrow();
        while (row > 0 && y[row] > ceiling) {
            row--;
        }
        return row;
    }

    private static String range(Layout layout, double from, double to) {
        ColumnUnit unit = layout.axis().units().getFirst();
        double scale = unit.toSi().applyAsDouble(1);
        return Quantity.format(from / scale, 7) + " to " + Quantity.format(to / scale, 7) + " " + unit.label();
    }

    private static String decibels(double ratio) {
        return (int) Math.ceil(10 * Math.log10(ratio)) + " dB";
    }
}
