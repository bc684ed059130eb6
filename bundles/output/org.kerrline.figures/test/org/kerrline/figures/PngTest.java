package org.kerrline.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
    @Test
    void theJdkDecodesTheSamePixels() throws IOException {
        int[] pixels = new Random(1).ints(7 * 5, 0, 1 << 24).toArray();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.encode(pixels, 7)));
        assertEquals(5, image.getHeight());
        assertArrayEquals(
                pixels,
                Arrays.stream(image.getRGB(0, 0, 7, 5, null, 0, 7))
                        .map(argb -> argb & 0xFFFFFF)
                        .toArray());
    }
}
