package org.kerrline.workbench.plots;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kerrline.figures.Axis;

/** SWTChart's own labels follow the locale and would show a small number as zero. */
@NonNullByDefault({})
final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1;

    private final transient Axis axis;

    private final transient Map<String, Double> places = new HashMap<>();

    TickFormat(Axis axis) {
        this.axis = axis;
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {

        String label = axis.label(number).replace('-', '−');
        places.put(label, number);
        return text.append(label);
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
        return format((double) number, text, position);
    }

    /** SWTChart reads each label back, and hides those that do not give the tick's value. */
    @Override
    public Number parse(String text, ParsePosition position) {
        position.setIndex(text.length());
        return places.getOrDefault(text, Double.NaN);
    }
}
