package org.kerrline.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The header of a NumPy array file: a signature, a version, and a Python dictionary.
 *
 * @param type such as {@code <f8}; for an array of records, the list of their fields
 */
public record NpyHeader(String type, boolean fortranOrder, List<Long> shape) {
    private static final byte[] SIGNATURE = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int ALIGNMENT = 64;
    private static final int MAX_LENGTH = 65_535;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]?((?<=['\"])[^'\"]*(?=['\"])|\\[.*])");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern EXTENT = Pattern.compile("\\d{1,18}");

    public static NpyHeader read(InputStream in) throws IOException {
        byte[] start = in.readNBytes(SIGNATURE.length + 2);
        if (start.length < SIGNATURE.length + 2 || Arrays.mismatch(start, SIGNATURE) < SIGNATURE.length) {
            throw new IOException("it is not a .npy file. Write it with numpy.save.");
        }
        byte[] size = Arrays.copyOf(in.readNBytes(start[SIGNATURE.length] == 1 ? 2 : 4), Integer.BYTES);
        int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
        String text = new String(in.readNBytes(Math.clamp(length, 0, MAX_LENGTH)), StandardCharsets.ISO_8859_1);
        List<Long> shape = EXTENT.matcher(entry(SHAPE, text))
                .results()
                .map(extent -> Long.valueOf(extent.group()))
                .toList();
        if (text.length() != length) {
            throw damaged();
        }
        return new NpyHeader(entry(TYPE, text), entry(ORDER, text).equals("True"), shape);
    }

    private static String entry(Pattern pattern, String text) throws IOException {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw damaged();
        }
        return matcher.group(1);
    }

    private static IOException damaged() {
        return new IOException("its header is damaged, or is not that of a plain array. Write it with numpy.save.");
    }

    public void write(OutputStream out) throws IOException {
        String text = "{'descr': '" + type + "', 'fortran_order': " + (fortranOrder ? "True" : "False") + ", 'shape': "
                + shapeText() + ", }";
        int prefix = SIGNATURE.length + 4;
        String padded = text + " ".repeat(Math.floorMod(-(prefix + text.length() + 1), ALIGNMENT)) + "\n";
        out.write(SIGNATURE);
        out.write(new byte[] {1, 0, (byte) padded.length(), (byte) (padded.length() >> 8)});
        out.write(padded.getBytes(StandardCharsets.US_ASCII));
    }

    public String shapeText() {
        return shape.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "(", shape.size() == 1 ? ",)" : ")"));
    }
}
