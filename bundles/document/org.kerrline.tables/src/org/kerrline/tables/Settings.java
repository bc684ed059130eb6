package org.kerrline.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines at both ends of a text, where instruments list their settings as keys and values. */
record Settings(String text) {

    private static final int REACH = 1 << 15;

    static Settings of(String whole) {
        return new Settings(
                whole.length() <= 2 * REACH
                        ? whole
                        : whole.substring(0, REACH) + "\n" + whole.substring(whole.length() - REACH));
    }

    /** Whether a line begins with a pattern, perhaps after blanks, a # or a quotation mark. */
    boolean has(String start) {
        return line(start).matcher(text).find();
    }

    /** What follows a key, without quotation marks and with spaces for the separators of its cells. */
    Optional<String> value(String key) {
        Matcher found = line("(?:" + key + ")\"? *+[,;:=\\t](?<value>.{0,200})").matcher(text);
        return found.find()
                ? Optional.of(found.group("value")
                        .replaceAll("(?<!\\d),|,(?!\\d)|[\";\\t]", " ")
                        .strip())
                : Optional.empty();
    }

    static Pattern line(String start) {
        return Pattern.compile("(?im)^[\\h#\"]{0,20}+(?:" + start + ")");
    }
}
