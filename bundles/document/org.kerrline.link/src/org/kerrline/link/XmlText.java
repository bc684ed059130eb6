package org.kerrline.link;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kerrline.files.Encodings;

/** Decodes an XML file however an editor saved it, with every line ending as one line feed. */
final class XmlText {
    private static final Pattern DECLARED =
            Pattern.compile("\\s*+<\\?xml[^>]{0,100}?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
    private static final Pattern LATE_DECLARATION = Pattern.compile("\\A(\\s++)(<\\?xml[^>]*+>)");

    private XmlText() {}

    static String decode(byte[] bytes) throws UnreadableLinkException {
        String text = Encodings.decode(bytes, charset(bytes));
        // XML forbids blank lines before the declaration. Moving it up keeps every line's number.
        return LATE_DECLARATION.matcher(text).replaceFirst("$2$1");
    }

    /** The bytes count for more than the declaration, which editors leave as it is when they change the encoding. */
    private static Charset charset(byte[] bytes) throws UnreadableLinkException {
        Optional<Charset> unicode = Encodings.unicode(bytes);
        if (unicode.isPresent()) {
            return unicode.get();
        }
        String head = new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1);
        Matcher declared = DECLARED.matcher(head);
        if (declared.lookingAt() && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            try {
                return Charset.forName(declared.group(1));
            } catch (IllegalArgumentException unknown) {
                throw new UnreadableLinkException(
                        1, "The encoding \"" + declared.group(1) + "\" is not known. Save the file as UTF-8.");
            }
        }
        int line = 1
                + (int) IntStream.range(0, Encodings.firstMalformed(bytes))
                        .filter(k -> bytes[k] == '\n')
                        .count();
        throw new UnreadableLinkException(
                line,
                "The text is not UTF-8, and the file names no other encoding. Save it as UTF-8, or begin it with"
                        + " <?xml version=\"1.0\" encoding=\"windows-1252\"?> or whichever code page it is in.");
    }
}
