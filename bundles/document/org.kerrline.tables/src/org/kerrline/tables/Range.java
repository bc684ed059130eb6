package org.kerrline.tables;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.api.Constants;

/** The option {@code range=1500 to 1600 nm}. Its ends may be wavelengths or frequencies, whichever the file has. */
final class Range {

    /** A number and perhaps its unit, as the two groups of a pattern. */
    static final String AMOUNT = "([+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*?)";

    private static final Pattern ENDS =
            Pattern.compile(AMOUNT + "\\s*(?:\\bto\\b|\\.{2,3}|–|:|(?<!cm|\\^|\\de)-)\\s*" + AMOUNT);

    /** Converting units must not push out a row that lies on an end. */
    private static final double SLACK = 1e-12;

    private Range() {}

    /** Tests an abscissa in SI units. */
    static DoublePredicate of(Layout layout) throws IOException {
        Optional<String> text = layout.reference().option(FileReference.RANGE);
        if (text.isEmpty()) {
            return _ -> true;
        }
        Matcher ends = ENDS.matcher(text.get().replace('−', '-'));
        if (text.get().length() > 100 || !ends.matches()) {
            throw malformed(layout, text.get());
        }
        double first = end(layout, ends.group(1), ends.group(2).isEmpty() ? ends.group(4) : ends.group(2));
        double second = end(layout, ends.group(3), ends.group(4));
        double slack = SLACK * Math.max(Math.abs(first), Math.abs(second));
        return x -> x >= Math.min(first, second) - slack && x <= Math.max(first, second) + slack;
    }

    private static double end(Layout layout, String number, String unit) throws IOException {
        Role axis = layout.axis();
        double value = Double.parseDouble(number);
        Optional<ColumnUnit> own = unit.isEmpty() ? layout.pick(axis).unit() : axis.unit(unit);
        if (own.isPresent()) {
            return own.get().toSi().applyAsDouble(value);
        }
        Optional<ColumnUnit> reciprocal = switch (axis) {
            case WAVELENGTH -> Role.FREQUENCY.unit(unit);
            case FREQUENCY -> Role.WAVELENGTH.unit(unit);
            default -> Optional.empty();
        };
        // λ = 2πc/ω is its own inverse.
        return Constants.angularFrequency(reciprocal
                .orElseThrow(() -> malformed(layout, number + " " + unit))
                .toSi()
                .applyAsDouble(value));
    }

    private static IOException malformed(Layout layout, String text) {
        String example = switch (layout.axis()) {
            case TIME -> "-500 to 500 fs";
            case SHIFT -> "0 to 30 THz";
            default -> "1500 to 1600 nm";
        };
        return new IOException(DataFile.quote(text) + " does not give a range of its "
                + layout.axis().key() + ". Write it as in \"range=" + example + "\".");
    }
}
