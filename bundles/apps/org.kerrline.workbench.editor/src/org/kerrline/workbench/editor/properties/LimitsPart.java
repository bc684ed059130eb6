package org.kerrline.workbench.editor.properties;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DesignLimits;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The limits and allowances of the front link. */
public final class LimitsPart {
    private final Workspace workspace;
    private final Sheet sheet;
    private final List<Row> rows = new ArrayList<>();
    private Optional<Document> built = Optional.empty();
    private DesignLimits node = LinkFactory.eINSTANCE.createDesignLimits();

    @Inject
    public LimitsPart(Composite parent, Workspace workspace, EPartService parts) {
        this.workspace = workspace;
        sheet = new Sheet(parent);
        workspace.listen(sheet, change -> {
            if (change == Change.SELECTION) {
                parts.bringToTop(parts.findPart("properties"));
            } else if (change != Change.RESULT && change != Change.CURSOR) {
                Controls.later(sheet, this::update);
            }
        });
        update();
    }

    @Focus
    public void focus() {
        sheet.setFocus();
    }

    /** Limits that the link lacks join it with the first value that is typed, and keep their rows. */
    private void update() {
        Optional<Document> front = workspace.active().filter(document -> document.units() == UnitSystem.PHYSICAL);
        Optional<DesignLimits> own =
                front.flatMap(document -> Optional.ofNullable(document.link().getLimits()));
        if (!front.equals(built)
                || own.filter(limits -> limits != node).isPresent()
                || sheet.body().getChildren().length == 0) {
            built = front;
            node = own.orElseGet(LinkFactory.eINSTANCE::createDesignLimits);
            rows.clear();
            sheet.clear(2);
            sheet.wide(Controls.label(
                    sheet.body(),
                    front.isPresent() ? Tag.LIMITS.description().summary() : "Limits need a link in physical units.",
                    Fonts.BODY,
                    Theme::muted));
            front.ifPresent(this::build);
        }
        rows.forEach(row -> row.refresh(List.of()));
        sheet.reflow();
    }

    private void build(Document document) {
        for (Parameter parameter : OfLimits.ALL) {
            rows.add(new SettingRow(
                    sheet,
                    document,
                    node,
                    parameter,
                    List::of,
                    text -> document.edits().set(node, parameter.key(), text)));
        }
        sheet.wide(Controls.label(
                sheet.body(),
                "Write a window with its two ends and its unit, as in -700..900 ps/nm or -3..3 dBm.",
                Fonts.SMALL,
                Theme::muted));
    }
}
