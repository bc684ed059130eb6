package org.kerrline.workbench.plots;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.api.parameter.Measure;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.PlotData;
import org.kerrline.files.AtomicFile;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;

/** Saves a page of plots as an animated GIF, with the cursor moving along the link. Slides and browsers play that as it is. */
final class Animation {
    private static final int MOST_FRAMES = 100;
    private static final int FRAME_CENTISECONDS = 6;

    private final PlotGrid grid;
    private final PlotData plotData;

    private Animation(PlotGrid grid, PlotData plotData) {
        this.grid = grid;
        this.plotData = plotData;
    }

    /** @param figures of the page at a sample; it is called in the background */
    static void save(PlotGrid grid, PlotData plotData, IntFunction<List<Figure>> figures) {
        Shell shell = grid.getShell();
        FileChooser.toSave(shell, "Save the animation", "animation", "gif").ifPresent(file -> {
            ByteArrayOutputStream gif = new ByteArrayOutputStream();
            try {
                new ProgressMonitorDialog(shell)
                        .run(true, true, monitor -> new Animation(grid, plotData).record(figures, gif, monitor));
                Busy.exporting(shell, file, () -> AtomicFile.write(file, gif::writeTo));
            } catch (InvocationTargetException failure) {
                Controls.showError(shell, "The animation was not saved", String.valueOf(failure.getCause()));
            } catch (InterruptedException cancelled) {
                // Nothing has been written.
            }
        });
    }

    private void record(IntFunction<List<Figure>> figures, OutputStream out, @Nullable IProgressMonitor monitor)
            throws InvocationTargetException {
        int last = plotData.result().samples().size() - 1;
        int[] samples = IntStream.rangeClosed(0, MOST_FRAMES)
                .map(k -> k * last / MOST_FRAMES)
                .distinct()
                .toArray();
        SubMonitor progress = SubMonitor.convert(monitor, "Drawing the frames", 2 * samples.length);
        // Axes that followed each frame would hide how the pulse grows and fades.
        List<Axis> ranges =
                new ArrayList<>(figures.apply(0).stream().map(Figure::y).toList());
        for (int sample : samples) {
            progress.split(1);
            List<Figure> frame = figures.apply(sample);
            IntStream.range(0, Math.min(ranges.size(), frame.size()))
                    .forEach(k ->
                            ranges.set(k, widened(ranges.get(k), frame.get(k).y())));
        }
        System.setProperty("java.awt.headless", "true");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int sample : samples) {
                progress.split(1);
                List<Figure> frame = figures.apply(sample);
                BufferedImage picture = draw(
                        sample,
                        IntStream.range(0, frame.size())
                                .mapToObj(k -> k < ranges.size()
                                                && frame.get(k)
                                                        .y()
                                                        .title()
                                                        .equals(ranges.get(k).title())
                                        ? frame.get(k).over(frame.get(k).x(), ranges.get(k))
                                        : frame.get(k))
                                .toList());
                writer.writeToSequence(new IIOImage(picture, null, timing(writer, picture, sample == 0)), null);
            }
            writer.endWriteSequence();
        } catch (IOException failure) {
            throw new InvocationTargetException(failure);
        } finally {
            writer.dispose();
        }
    }

    private static Axis widened(Axis axis, Axis other) {
        return axis.title().equals(other.title())
                ? axis.over(Math.min(axis.low(), other.low()), Math.max(axis.high(), other.high()))
                : axis;
    }

    private BufferedImage draw(int sample, List<Figure> frame) {
        double z = plotData.result().samples().get(sample).z();
        String place = Measure.DISTANCE.format(z, plotData.result().grid().units(), 4);
        ImageData pixels = Objects.requireNonNull(grid.getDisplay().syncCall(() -> {
            grid.show(IntStream.range(0, frame.size())
                    .mapToObj(k -> k == 0 ? frame.get(k).titled(frame.get(k).title() + " at " + place) : frame.get(k))
                    .toList());
            grid.setDistance(plotData.distanceUnit().fromSi(z));
            return PlotExport.pixels(grid);
        }));
        BufferedImage picture = new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < pixels.height; y++) {
            for (int x = 0; x < pixels.width; x++) {
                RGB colour = pixels.palette.getRGB(pixels.getPixel(x, y));
                picture.setRGB(x, y, colour.red << 16 | colour.green << 8 | colour.blue);
            }
        }
        return picture;
    }

    /** How long a frame stays, and with the first the extension that has them repeat. */
    private static IIOMetadata timing(ImageWriter writer, BufferedImage picture, boolean first) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Integer.toString(FRAME_CENTISECONDS)));
        if (first) {
            child(
                            child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        // Starting afresh drops the default palette, so that the writer makes one that suits the frame.
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
