import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws an SVG file as a macOS icon, with the product's own JSVG. Arguments: the SVG file, and the file to write. */
public final class Icon {
    /** The format's name for a PNG picture of so many pixels a side. */
    private record Size(String type, int pixels) {}

    private static final List<Size> SIZES =
            List.of(new Size("ic07", 128), new Size("ic08", 256), new Size("ic09", 512), new Size("ic10", 1024));

    private Icon() {}

    public static void main(String[] arguments) throws IOException {
        SVGDocument drawing = new SVGLoader().load(Path.of(arguments[0]).toUri().toURL());
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (Size size : SIZES) {
            pictures.write(chunk(size.type(), png(drawing, size.pixels())));
        }
        Files.write(Path.of(arguments[1]), chunk("icns", pictures.toByteArray()));
    }

    private static byte[] png(SVGDocument drawing, int pixels) throws IOException {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        // Icons in the Dock have a margin of a tenth.
        graphics.translate(0.1 * pixels, 0.1 * pixels);
        drawing.render(null, graphics, new ViewBox(0.8f * pixels, 0.8f * pixels));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] content) {
        int length = 8 + content.length;
        return ByteBuffer.allocate(length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .put(content)
                .array();
    }
}
