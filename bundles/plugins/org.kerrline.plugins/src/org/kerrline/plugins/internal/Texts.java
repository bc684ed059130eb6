package org.kerrline.plugins.internal;

/** Makes a stranger's text safe to show. */
final class Texts {
    private static final int LONGEST = 600;

    private Texts() {}

    /** One line, with none of the characters that steer a terminal or the direction of writing. */
    static String plain(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "…" : line;
    }
}
