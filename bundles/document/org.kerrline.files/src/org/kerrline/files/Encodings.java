package org.kerrline.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells how an editor saved a text. */
public final class Encodings {

    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private Encodings() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; nothing if the bytes are in some code page. */
    public static Optional<Charset> unicode(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (head.matches("(?s)(\u00FF\u00FE|[^\\x00]\\x00)\\x00\\x00")) {
            return Optional.of(StandardCharsets.UTF_32LE);
        }
        if (head.startsWith("\0\0")) {
            return Optional.of(StandardCharsets.UTF_32BE);
        }
        if (head.matches("(?s)(\u00FF\u00FE|[^\\x00]\\x00|..[^\\x00]\\x00).*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.matches("(?s)(\u00FE\u00FF|\\x00|..\\x00).*")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return firstMalformed(bytes) < 0 ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** The offset of the first byte that is not UTF-8, or −1. */
    public static int firstMalformed(byte[] bytes) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(1 << 13);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? input.position() : -1;
    }

    /** The text with no byte-order mark, and with every line ending as one line feed. */
    public static String decode(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceFirst("\\A\uFEFF+", "");
    }

    /**
     * For data, where text only labels numbers. All code pages agree on digits and Latin letters, and those of Windows on
     * µ and °, so whatever is not Unicode is read as Western.
     */
    public static String decode(byte[] bytes) {
        return decode(bytes, unicode(bytes).orElse(WINDOWS_WESTERN));
    }
}
