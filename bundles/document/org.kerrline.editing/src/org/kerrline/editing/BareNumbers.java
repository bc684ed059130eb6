package org.kerrline.editing;

import java.util.regex.Pattern;

/** In a form, a number with no unit is in the customary one. */
public final class BareNumbers {
    private static final Pattern BARE = Pattern.compile("\\s*[+-]?[\\d.]+([eE][+-]?\\d+)?\\s*");

    private BareNumbers() {}

    /** Any other text stays as it is. */
    public static String withUnit(String text, String unit) {
        return unit.isEmpty() || !BARE.matcher(text).matches() ? text : text.strip() + " " + unit;
    }
}
