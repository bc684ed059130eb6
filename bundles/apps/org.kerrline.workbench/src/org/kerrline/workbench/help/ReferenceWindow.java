package org.kerrline.workbench.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** The reference of all that is installed, in a window that can stay open beside the work. */
final class ReferenceWindow {
    private final Workspace workspace;
    private final Shell shell;
    private final Text search;
    private final Tree contents;
    private final TopicPage page;
    private String shownId = "";

    private ReferenceWindow(Shell parent, Workspace workspace) {
        this.workspace = workspace;
        shell = Skin.ground(new Shell(parent, SWT.SHELL_TRIM), Theme::paper);
        shell.setText("Reference");
        shell.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);

        Composite side = Skin.ground(new Composite(shell, SWT.NONE), Theme::chrome);
        GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(side);
        GridDataFactory.fillDefaults().grab(false, true).hint(300, 100).applyTo(side);
        search = Controls.named(new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "Search the reference");
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        contents = Controls.named(new Tree(side, SWT.SINGLE), "Contents");
        contents.setFont(Fonts.BODY.get());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(contents);
        page = new TopicPage(shell);

        search.addListener(SWT.Modify, _ -> fill());
        contents.addListener(SWT.Selection, event -> {
            if (event.item.getData() instanceof Topic topic) {
                shownId = topic.description().id();
                page.show(Optional.of(topic));
            }
        });
        workspace.listen(shell, change -> {
            if (change == Change.ENVIRONMENT) {
                fill();
            }
        });
        Controls.placeOverParent(shell, 940, 600);
    }

    /** Turns the window that is open to this page, or else opens one. */
    static void show(Shell parent, Workspace workspace, String id) {
        ReferenceWindow window = Arrays.stream(parent.getShells())
                .flatMap(child -> child.getData() instanceof ReferenceWindow open
                        ? Stream.of(open)
                        : Stream.<ReferenceWindow>empty())
                .findFirst()
                .orElseGet(() -> new ReferenceWindow(parent, workspace));
        window.search.setText("");
        window.shownId = id;
        window.shell.open();
        window.fill();
        window.search.setFocus();
    }

    /** Stays on the page that is shown if that is still listed. */
    private void fill() {
        contents.removeAll();
        Map<String, TreeItem> groups = new HashMap<>();
        List<TreeItem> rows = new ArrayList<>();
        List<Topic> topics = Topic.all(workspace.catalog()).stream()
                .filter(topic -> topic.mentions(search.getText()))
                .toList();
        for (Topic topic : topics) {
            TreeItem group = groups.computeIfAbsent(topic.group(), this::heading);
            TreeItem row = new TreeItem(group, SWT.NONE);
            row.setText(topic.description().name());
            row.setData(topic);
            rows.add(row);
            group.setExpanded(true);
        }
        Optional<Topic> shown = topics.stream()
                .filter(topic -> topic.description().id().equals(shownId))
                .findFirst()
                .or(() -> topics.stream().findFirst());
        shown.ifPresent(topic -> contents.setSelection(rows.get(topics.indexOf(topic))));
        page.show(shown);
    }

    private TreeItem heading(String text) {
        TreeItem item = new TreeItem(contents, SWT.NONE);
        item.setText(text);
        item.setFont(Fonts.STRONG.get());
        return item;
    }
}
