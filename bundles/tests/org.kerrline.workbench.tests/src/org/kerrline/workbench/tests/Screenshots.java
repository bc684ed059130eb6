package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Window.ROOT;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.resize;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.WindowCase.figure;
import static org.kerrline.workbench.tests.WindowCase.openSample;
import static org.kerrline.workbench.tests.WindowCase.selectFirst;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kerrline.figures.Figure;
import org.kerrline.figures.HeatMap;
import org.kerrline.figures.View;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.Transmitter;

/** Retakes the pictures of the manual and the gallery. Only releng/screenshots runs it. */
@ExtendWith(WindowCase.Quit.class)
class Screenshots {
    private static final int THUMBNAIL = 232;

    private static void shoot(String name) {
        Camera.shoot(ROOT.resolve("docs/pictures/" + name + ".png"));
    }

    /** Each sample is run once, for its thumbnail and for any picture of the manual. */
    @Test
    void samples() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(ROOT.resolve("samples"), "*.link")) {
            for (Path file : files) {
                reset(1366, 768, true);
                openSample(Nodes.name(LinkResource.read(file).link()));
                awaitResult();
                showTab(ask(() -> document().link().getReceiver()) == null ? "Evolution" : "Receiver");
                String name = file.getFileName().toString().replace(".link", "");
                thumbnail(name);
                pictureOf(name);
            }
        }
        reset(1366, 900, true);
        shoot("gallery");
    }

    private static void thumbnail(String sample) {
        String plot = switch (sample) {
            case "supercontinuum", "chirped-pulse-amplifier" -> "Spectrum";
            case "managed-wdm" -> "Eye, channel 2";
            case "transoceanic-soliton" -> "Eye";
            case "coherent-16qam" -> "Polarisation 1, channel 2";
            default -> "Power";
        };
        Figure figure = figure(plot).fitted(THUMBNAIL, THUMBNAIL);
        int[] pixels = figure.map().orElseThrow().pixels(figure.x(), figure.y(), THUMBNAIL, THUMBNAIL);
        Arrays.setAll(
                pixels, k -> pixels[k] == HeatMap.EMPTY ? View.DEFAULT.colours().rgb(0) : pixels[k]);
        ImageData picture = new ImageData(THUMBNAIL, THUMBNAIL, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        picture.setPixels(0, 0, pixels.length, pixels, 0);
        Camera.save(picture, ROOT.resolve("samples/pictures/" + sample + ".png"));
    }

    private static void pictureOf(String sample) {
        switch (sample) {
            case "dispersion-managed" -> {
                selectFirst(Span.class);
                shoot("managed-link");
            }
            case "supercontinuum" -> {
                resize(1920, 1080);
                selectFirst(Span.class);
                press(SWT.MOD1, 't');
                shoot("supercontinuum");
                press(SWT.MOD1, 't');
            }
            case "managed-wdm" -> {
                resize(1680, 1000);
                selectFirst(Transmitter.class);
                shoot("wdm-receiver");
            }
            case "transoceanic-soliton" -> {
                resize(1680, 1000);
                selectFirst(Transmitter.class);
                showTab("Managed soliton");
                shoot("managed-soliton");
            }
            case "stretched-pulse-laser" -> {
                resize(1680, 1000);
                showTab("Along the link");
                shoot("cavity");
            }
            case "chirped-pulse-amplifier" -> {
                resize(1680, 1000);
                showTab("Budget");
                press(SWT.F11);
                shoot("doped");
                press(SWT.F11);
            }
            default -> {}
        }
    }

    @Test
    void tutorials() {
        reset(1366, 768, true);
        Tutorials.drawManagedLink();
        Tutorials.tuneManagedLink();
        shoot("pinned");

        reset(1366, 768, true);
        Tutorials.startWithThePulse();
        Camera.shootDialog(Dialogs.dialog("Import dispersion.csv"), ROOT.resolve("docs/pictures/import.png"));
        Tutorials.finishTheFiber();
        Tutorials.keepTheGridWithinTheTable();
        Tutorials.compareWithTheSpectrum();
        Tutorials.fitTheEnergy();
        awaitResult();
        showTab("Evolution");
        press(SWT.F11);
        shoot("measured-spectrum");
        press(SWT.F11);
    }

    @Test
    void study() {
        reset(1680, 1000, false);
        StudyViewsTest.openStudy("Q against power and dispersion");
        StudyViewsTest.runStudy();
        shoot("study");
    }

    @Test
    void route() {
        reset(1680, 1000, false);
        Tutorials.importTheRoute();
        Tutorials.designTheRoute();
        shoot("route");
    }
}
