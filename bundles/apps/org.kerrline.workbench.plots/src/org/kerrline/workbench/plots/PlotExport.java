package org.kerrline.workbench.plots;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;

/** The context menu of a plot, and saving the plot in the format that the file's name asks for. */
final class PlotExport {
    private static final List<String> FORMATS = List.of("png", "svg", "csv");

    private PlotExport() {}

    static Menu menu(PlotView view) {
        Menu menu = new Menu(view.area());
        Controls.item(menu, SWT.PUSH, "Show &all", view::resetZoom);
        if (view.getParent() instanceof PlotGrid) {
            Controls.item(menu, SWT.PUSH, "&Enlarge or restore", view::toggleEnlarged);
        }
        new MenuItem(menu, SWT.SEPARATOR);
        for (String format : FORMATS) {
            Controls.item(
                    menu, SWT.PUSH, "Export as &" + format.toUpperCase(Locale.ROOT) + "…", () -> ask(view, format));
        }
        return menu;
    }

    private static void ask(PlotView view, String format) {
        Figure figure = view.figure();

        Shell shell = view.getShell();
        AtomicFile.Content content = switch (format) {
            case "png" -> picture(view);
            case "svg" -> out -> Svg.write(figure, out);
            default -> out -> Csv.write(figure, out);
        };
        String name = figure.title().replaceAll("[ ,(].*", "").toLowerCase(Locale.ROOT);
        FileChooser.toSave(shell, "Export the plot", name, format)
                .ifPresent(file -> Busy.exporting(shell, file, () -> AtomicFile.write(file, content)));
    }

    private static AtomicFile.Content picture(PlotView view) {
        view.readOut("");
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {pixels(view)};
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        loader.save(png, SWT.IMAGE_PNG);
        return png::writeTo;
    }

    /** A control as it is drawn, even where another window covers it. */
    static ImageData pixels(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        control.print(gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }
}
