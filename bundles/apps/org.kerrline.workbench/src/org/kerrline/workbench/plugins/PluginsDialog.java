package org.kerrline.workbench.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.PluginManager;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.base.look.FileDrop;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** Lists the user's plug-ins, with all that can be done to them. */
final class PluginsDialog extends Dialog {
    private final PluginActions actions;
    private final Workspace workspace;

    PluginsDialog(Shell parent, PluginActions actions, Workspace workspace) {
        super(parent);
        this.actions = actions;
        this.workspace = workspace;
        setShellStyle(getShellStyle() | SWT.RESIZE);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Plug-ins");
        FileDrop.attach(getShell(), file -> actions.install(getShell(), file));
        Content content = new Content(area);
        workspace.listen(area, change -> {
            if (change == Change.ENVIRONMENT) {
                content.fill();
            }
        });
        content.fill();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, CANCEL, "Close", true);
    }

    /** Adds a row to a sheet of two columns for each fact. */
    static void showFacts(Sheet sheet, SequencedMap<String, String> facts) {
        facts.forEach((label, text) -> {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .hint(70, SWT.DEFAULT)
                    .applyTo(Controls.label(sheet.body(), label, Fonts.BODY, Theme::muted));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(Controls.label(sheet.body(), text, Fonts.BODY, Theme::ink));
        });
    }

    private void installFile() {
        FileChooser.toOpen(getShell(), "Install a plug-in", "jar", "zip", "equation", "java")
                .forEach(file -> actions.install(getShell(), file.toString()));
    }

    private void installFolder() {
        DirectoryDialog chooser = new DirectoryDialog(getShell());
        chooser.setText("Install from a p2 repository");
        chooser.openDialog().ifPresent(folder -> actions.install(getShell(), folder));
    }

    private void installAddress() {
        InputDialog question = new InputDialog(
                getShell(),
                "Install from an address",
                "The URL of a p2 site, a zip or a jar:",
                "",
                text -> String.valueOf(text).isBlank() ? "" : null);
        if (question.open() == OK) {
            actions.install(getShell(), question.getValue().strip());
        }
    }

    /** The widgets, which exist only while the dialog is open. */
    private final class Content {
        private final Table table;
        private final Sheet details;
        private final Button toggle;
        private final List<Button> forSelection;
        private List<PluginManager.Status> rows = List.of();
        private String note = "";

        Content(Composite area) {
            ((GridLayout) area.getLayout()).numColumns = 2;
            Composite holder = new Composite(area, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, true).hint(620, 200).applyTo(holder);
            TableColumnLayout columns = new TableColumnLayout();
            holder.setLayout(columns);
            table = Controls.named(
                    Skin.ground(new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), Theme::paper),
                    "Installed plug-ins");
            table.setFont(Fonts.BODY.get());
            table.setHeaderVisible(true);
            for (Map.Entry<String, Integer> each : List.of(
                    Map.entry("Name", 8), Map.entry("Version", 3), Map.entry("State", 3), Map.entry("Provides", 11))) {
                TableColumn column = new TableColumn(table, SWT.NONE);
                column.setText(each.getKey());
                columns.setColumnData(column, new ColumnWeightData(each.getValue()));
            }
            table.addListener(SWT.Selection, _ -> showSelection());

            Composite side = new Composite(area, SWT.NONE);
            GridLayoutFactory.fillDefaults().applyTo(side);
            GridDataFactory.fillDefaults().span(1, 2).applyTo(side);
            button(side, "&Install file…", PluginsDialog.this::installFile);
            button(side, "From &folder…", PluginsDialog.this::installFolder);
            button(side, "From &address…", PluginsDialog.this::installAddress);
            Button update = button(side, "&Update", () -> act(actions::update));
            ((GridData) update.getLayoutData()).verticalIndent = 16;
            toggle = button(side, "&Disable", () -> act(actions::toggle));
            forSelection = List.of(update, toggle, button(side, "&Remove", () -> act(actions::remove)));

            details = new Sheet(area);
            GridDataFactory.fillDefaults().hint(620, 150).applyTo(details);
        }

        private Button button(Composite parent, String text, Runnable action) {
            Button button = new Button(parent, SWT.PUSH);
            button.setText(text);
            button.addListener(SWT.Selection, _ -> {
                action.run();
                // Showing progress takes the focus away, and no key would reach the dialog.
                if (!table.isDisposed()) {
                    table.setFocus();
                }
            });
            GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
            return button;
        }

        private Optional<PluginManager.Status> selection() {
            return table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(rows.get(table.getSelectionIndex()));
        }

        private void act(BiConsumer<Shell, Plugin> action) {
            selection().ifPresent(row -> action.accept(getShell(), row.plugin()));
        }

        /** Selects a plug-in that is new, or else the one that was selected. */
        void fill() {
            List<String> known = ids();
            int before = table.getSelectionIndex();
            try {
                rows = actions.installed();
                note = "No plug-ins are installed. Install one, or drop its file here.\n"
                        + "To write your own, start with \"kerrline plugin new NAME\".";
            } catch (PluginException unreadable) {
                rows = List.of();
                note = unreadable.reason();
            }
            table.removeAll();
            for (PluginManager.Status row : rows) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(new String[] {
                    row.plugin().name(),
                    row.plugin().version(),
                    row.state(),
                    row.plugin().describeProvided()
                });
                Theme theme = Theme.current();
                item.setForeground(
                        !row.failure().isEmpty()
                                ? theme.error()
                                : row.plugin().enabled() ? theme.ink() : theme.muted());
            }
            table.select(IntStream.range(0, rows.size())
                    .filter(k -> !known.contains(ids().get(k)))
                    .findFirst()
                    .orElse(Math.min(Math.max(0, before), rows.size() - 1)));
            showSelection();
        }

        private List<String> ids() {
            return rows.stream().map(row -> row.plugin().id()).toList();
        }

        private void showSelection() {
            Optional<PluginManager.Status> row = selection();
            forSelection.forEach(button -> button.setEnabled(row.isPresent()));
            toggle.setText(row.filter(its -> !its.plugin().enabled()).isPresent() ? "&Enable" : "&Disable");
            details.clear(2);
            if (row.isEmpty()) {
                details.wide(Controls.label(details.body(), rows.isEmpty() ? note : "", Fonts.BODY, Theme::muted));
            } else {
                if (!row.get().failure().isEmpty()) {
                    details.wide(Controls.label(details.body(), row.get().failure(), Fonts.BODY, Theme::error));
                }
                showFacts(details, row.get().plugin().facts());
            }
            details.reflow();
        }
    }
}
