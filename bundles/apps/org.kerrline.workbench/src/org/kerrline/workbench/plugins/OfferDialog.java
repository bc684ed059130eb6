package org.kerrline.workbench.plugins;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.Plugin;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** Shows what is about to be installed, and asks. Enter alone does not agree. */
final class OfferDialog extends Dialog {
    private static final int WIDTH = 520;
    private static final int TALLEST = 360;

    private final Offer offer;
    private final Set<String> chosen;

    OfferDialog(Shell parent, Offer offer) {
        super(parent);
        this.offer = offer;
        chosen = new LinkedHashSet<>(offer.ids());
    }

    /** The ids that the user wants; none if they decline. */
    List<String> ask() {
        return open() == OK ? List.copyOf(chosen) : List.of();
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText(offer.items().size() == 1 ? "Install this plug-in?" : "Install these plug-ins?");
        Controls.label(area, getShell().getText(), Fonts.HEADING, Theme::ink);
        Sheet sheet = new Sheet(area);
        sheet.clear(2);
        for (Offer.Item item : offer.items()) {
            if (offer.items().size() > 1) {
                addChoice(sheet, item.plugin());
            }
            PluginsDialog.showFacts(sheet, item.facts());
        }
        int height = Math.min(TALLEST, sheet.body().computeSize(WIDTH, SWT.DEFAULT).y + 16);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(sheet);
        GridDataFactory.fillDefaults()
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(Controls.label(area, offer.caution(), Fonts.BODY, Theme::warning));
        return area;
    }

    private void addChoice(Sheet sheet, Plugin plugin) {
        Button box = sheet.wide(new Button(sheet.body(), SWT.CHECK));
        box.setText(Controls.literal(plugin.name()));
        box.setSelection(true);
        box.addListener(SWT.Selection, _ -> {
            if (!chosen.remove(plugin.id())) {
                chosen.add(plugin.id());
            }
            getButton(OK).setEnabled(!chosen.isEmpty());
        });
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, OK, "&Install", false);
        createButton(parent, CANCEL, "Cancel", true).setFocus();
    }
}
