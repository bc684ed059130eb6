package org.kerrline.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;

/** The files here are put together byte by byte from NumPy's description of its format. */
class NpyTest {
    @TempDir
    Path folder;

    private Path file(String type, boolean fortran, String shape, double... values) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                + shape + ", }";
        ByteBuffer bytes = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 118);
        bytes.put((header + " ".repeat(117 - header.length()) + "\n").getBytes(StandardCharsets.US_ASCII));
        bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            if (type.endsWith("c8") || type.endsWith("f4")) {
                bytes.putFloat((float) value);
            } else {
                bytes.putDouble(value);
            }
        }
        return Files.write(folder.resolve("a.npy"), Arrays.copyOf(bytes.array(), bytes.position()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c16", ">c16", "<c8"})
    void readsComplexSamples(String type) throws IOException {
        assertEquals(
                new Complex(3, 4),
                Npy.readField(file(type, false, "(2,)", 1, 2, 3, 4), Grid.normalized(2, 1))
                        .component(0)
                        .get(1));
    }

    @Test
    void followsTheLayoutOfTheFile() throws IOException {
        assertArrayEquals(
                new double[] {4, 5, 6},
                Npy.readField(file("<f8", false, "(2, 3)", 1, 2, 3, 4, 5, 6), Grid.normalized(3, 1))
                        .component(1)
                        .re());
        assertArrayEquals(
                new double[] {2, 4, 6},
                Npy.readField(file("<f4", true, "(2, 3)", 1, 2, 3, 4, 5, 6), Grid.normalized(3, 1))
                        .component(1)
                        .re());
    }

    @Test
    void writesWhatNumpyWould() throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Npy.write(new Field(List.of(ComplexArray.of(2, k -> new Complex(k, -1)))), Grid.normalized(2, 1), written);
        assertArrayEquals(Files.readAllBytes(file("<c16", false, "(1, 2)", 0, -1, 1, -1)), written.toByteArray());
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        assertRefused(file("<f8", false, "(3, 2)", 1, 2, 3, 4, 5, 6), "Transpose");
        assertRefused(file("<f8", false, "(99999999999,)", 1), "grid needs (3,)");
        assertRefused(file("<f8", false, "(3,)", 1, 2), "ends before");
        assertRefused(file("<f8", false, "(3,)", 1, Double.NaN, 3), "sample 1");
        assertRefused(file("|O", false, "(3,)"), "complex128");
        assertRefused(Files.writeString(folder.resolve("text.npy"), "1.0, 2.0, 3.0"), "not a .npy");
    }

    private static void assertRefused(Path file, String cause) {
        String message = assertThrows(IOException.class, () -> Npy.readField(file, Grid.normalized(3, 1)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
