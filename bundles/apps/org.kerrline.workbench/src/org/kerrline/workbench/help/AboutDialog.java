package org.kerrline.workbench.help;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.files.UserFolder;
import org.kerrline.planner.Catalog;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The version, and what else a report of a fault should state. */
final class AboutDialog extends Dialog {
    private final Catalog catalog;

    AboutDialog(Shell parent, Catalog catalog) {
        super(parent);
        this.catalog = catalog;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("About");
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 20)
                .spacing(20, 6)
                .applyTo(area);
        Bundle bundle = FrameworkUtil.getBundle(AboutDialog.class);
        Image icon = ImageDescriptor.createFromURL(bundle.getEntry("icons/kerrline.svg"))
                .createImage();
        area.addListener(SWT.Dispose, _ -> icon.dispose());
        Label picture = new Label(area, SWT.NONE);
        picture.setImage(icon);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 3)
                .applyTo(picture);

        Version version = bundle.getVersion();
        Controls.label(
                area,
                "Kerrline " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
                Fonts.TITLE,
                Theme::ink);
        Controls.label(
                area, "Designs fiber-optic links, and shows how pulses travel through them.", Fonts.BODY, Theme::ink);
        Controls.label(
                area,
                String.join(
                        "\n",
                        Arrays.stream(PluginKind.values())
                                .map(kind -> catalog.of(kind).size() + " " + kind.word() + "s")
                                .collect(Collectors.joining(", ", "Installed: ", ".")),
                        "Java " + Runtime.version() + " on " + System.getProperty("os.name") + ", "
                                + System.getProperty("os.arch"),
                        "Your folder: " + UserFolder.path()),
                Fonts.BODY,
                Theme::muted);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, CANCEL, "Close", true);
    }
}
