package org.kerrline.io;

import java.util.HexFormat;

/** Readers of MAT files and of pipes disagree on text beyond ASCII, and JSON can do without it. */
public final class AsciiJson {
    private AsciiJson() {}

    /** The same JSON, with an escape for every other character. */
    public static String of(String json) {
        StringBuilder plain = new StringBuilder(json.length());
        for (char c : json.toCharArray()) {
            if (c < 0x7F) {
                plain.append(c);
            } else {
                plain.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return plain.toString();
    }
}
