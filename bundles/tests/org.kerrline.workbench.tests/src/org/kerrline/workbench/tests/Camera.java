package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.workbench.tests.Window.FAULTS;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.awaitIdle;
import static org.kerrline.workbench.tests.Window.moveTo;
import static org.kerrline.workbench.tests.Window.pause;
import static org.kerrline.workbench.tests.Window.shell;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Takes pictures of the window. */
final class Camera {
    private Camera() {}

    /** With its menu bar and any dialog over it, once all is drawn. */
    static void shoot(Path file) {
        shoot(file, ask(() -> {
            Rectangle area = shell().getClientArea();
            return new Rectangle(0, 0, area.width, area.height + shell().toDisplay(0, 0).y);
        }));
    }

    static void shootDialog(Shell dialog, Path file) {
        shoot(file, ask(() -> dialog.getDisplay().map(dialog, null, dialog.getClientArea())));
    }

    private static void shoot(Path file, Rectangle area) {
        moveTo(new Point(700, 12));
        awaitIdle();
        pause(500);
        save(ask(() -> capture(shell().getDisplay(), area)), file);
        assertEquals(List.of(), FAULTS);
    }

    static ImageData capture(Display display, Rectangle area) {
        Image image = new Image(display, area.width, area.height);
        GC gc = new GC(display);
        gc.copyArea(image, area.x, area.y);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    static void save(ImageData picture, Path file) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        loader.compression = 3;
        loader.save(file.toString(), SWT.IMAGE_PNG);
    }
}
