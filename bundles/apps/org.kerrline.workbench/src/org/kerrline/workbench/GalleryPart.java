package org.kerrline.workbench;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.UnreadableLinkException;
import org.kerrline.link.model.Link;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The first page: the samples, each one click from a result, and ways to begin. */
public final class GalleryPart {
    private static final int CARD_WIDTH = 380;
    private static final int CARD_HEIGHT = 132;
    private static final int PICTURE = 116;

    private final LinkFiles files;
    private final Sheet sheet;

    @Inject
    GalleryPart(Composite parent, Workspace workspace, LinkFiles files) {
        this.files = files;
        sheet = new Sheet(parent);
        workspace.listen(sheet, change -> {
            if (change == Change.ENVIRONMENT
                    || change == Change.ACTIVE && workspace.active().isEmpty()) {
                Controls.later(sheet, () -> fill(workspace));
            }
        });
        fill(workspace);
    }

    @Focus
    public void focus() {
        sheet.forceFocus();
    }

    private void fill(Workspace workspace) {

        Composite body = sheet.clear(1);
        GridLayoutFactory.fillDefaults().margins(48, 28).spacing(0, 10).applyTo(body);
        Controls.label(body, "Kerrline", Fonts.TITLE, Theme::ink);
        Controls.label(body, "Draw a fiber link, and watch pulses travel through it.", Fonts.BODY, Theme::muted);
        Composite start = row(24);
        Controls.action(start, "New link", () -> files.create(UnitSystem.PHYSICAL));
        Controls.action(start, "New normalized link", () -> files.create(UnitSystem.NORMALIZED));
        Controls.action(start, "Open…", files::askAndOpen);
        workspace
                .settings()
                .recentFiles()
                .forEach(file -> Controls.action(start, file.getFileName().toString(), () -> files.open(file)));

        Path samples = Path.of(System.getProperty("kerrline.samples", "samples"));
        Controls.label(body, "Samples", Fonts.HEADING, Theme::ink);
        Composite cards = row(14);
        links(samples).forEach((file, link) -> card(cards, file, link));
        list("Studies", links(samples.resolve("studies")));
        list("Amplifiers and lasers", links(samples.resolve("lasers")));
        list("From the papers", links(samples.resolve("papers")));
        list("Beams and bounded domains", links(samples.resolve("beams")));
        sheet.reflow();
        if (workspace.active().isEmpty()) {
            focus();
        }
    }

    private void list(String heading, Map<Path, Link> links) {
        if (!links.isEmpty()) {
            Controls.label(sheet.body(), heading, Fonts.HEADING, Theme::ink);
            Composite list = row(6);
            links.forEach((file, link) -> {
                Control entry = Controls.action(list, Nodes.name(link), () -> files.openSample(file));
                entry.setLayoutData(new RowData(CARD_WIDTH + 8, SWT.DEFAULT));
                entry.setToolTipText(Controls.literal(Nodes.text(link, Declarations.DESCRIPTION)));
            });
        }
    }

    private Composite row(int spacing) {
        Composite row = sheet.wide(new Composite(sheet.body(), SWT.NONE));
        RowLayoutFactory.fillDefaults()
                .spacing(spacing)
                .extendedMargins(0, 0, 0, 8)
                .applyTo(row);
        return row;
    }

    private static Map<Path, Link> links(Path folder) {
        Map<Path, Link> links = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "*.link")) {
                for (Path file : found) {
                    try {
                        links.put(file, LinkResource.read(file).link());
                    } catch (UnreadableLinkException broken) {
                        ILog.get().warn("The sample " + file + " cannot be read", broken);
                    }
                }
            } catch (IOException unreadable) {
                ILog.get().warn("Not all samples can be read", unreadable);
            }
        }
        return links;
    }

    private void card(Composite parent, Path file, Link link) {
        Canvas card = Controls.named(new Canvas(parent, SWT.DOUBLE_BUFFERED), Nodes.name(link));
        card.setLayoutData(new RowData(CARD_WIDTH, CARD_HEIGHT));
        card.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Path picture = file.resolveSibling("pictures")
                .resolve(file.getFileName().toString().replace(".link", ".png"));
        Optional<Image> image = Files.exists(picture)
                ? Optional.of(new Image(card.getDisplay(), picture.toString()))
                : Optional.empty();
        card.addListener(SWT.Dispose, _ -> image.ifPresent(Image::dispose));
        card.addListener(SWT.Paint, event -> paint(event.gc, link, image, card.isFocusControl()));
        card.addListener(SWT.FocusIn, _ -> card.redraw());
        card.addListener(SWT.FocusOut, _ -> card.redraw());
        card.addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                files.openSample(file);
            }
        });
        card.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        card.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.SPACE) {
                files.openSample(file);
            }
        });
    }

    private static void paint(GC gc, Link link, Optional<Image> image, boolean focused) {
        Theme theme = Theme.current();
        gc.setAntialias(SWT.ON);
        gc.setBackground(theme.chrome());
        gc.setForeground(focused ? theme.accent() : theme.rule());
        gc.fillRoundRectangle(0, 0, CARD_WIDTH - 1, CARD_HEIGHT - 1, 12, 12);
        gc.drawRoundRectangle(0, 0, CARD_WIDTH - 1, CARD_HEIGHT - 1, 12, 12);
        image.ifPresent(picture -> gc.drawImage(
                picture, 0, 0, picture.getBounds().width, picture.getBounds().height, 8, 8, PICTURE, PICTURE));
        int left = image.isPresent() ? PICTURE + 20 : 12;
        gc.setFont(Fonts.STRONG.get());
        gc.setForeground(theme.ink());
        gc.drawString(Controls.fit(gc, Nodes.name(link), CARD_WIDTH - left - 8), left, 12, true);
        TextLayout text = new TextLayout(gc.getDevice());
        text.setFont(Fonts.BODY.get());
        text.setWidth(CARD_WIDTH - left - 10);
        text.setText(Nodes.text(link, Declarations.DESCRIPTION));
        gc.setForeground(theme.muted());
        text.draw(gc, left, 32);
        text.dispose();
    }
}
