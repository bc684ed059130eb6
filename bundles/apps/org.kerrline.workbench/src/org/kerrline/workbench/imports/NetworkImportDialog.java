package org.kerrline.workbench.imports;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.kerrline.gnpy.ImportOptions;
import org.kerrline.gnpy.ImportedLink;
import org.kerrline.gnpy.Network;
import org.kerrline.link.Declarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.signal.TransmitterSettings;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** Lets the user pick a path through a GNPy network, and shows the link that it becomes. */
public final class NetworkImportDialog {

    private final Network network;
    private final Catalog catalog;
    private final Consumer<Link> imported;
    private final Worker worker = new Worker("Importing the path");
    private final Frame frame;
    private final Text equipment;
    private final Combo from;
    private final Combo to;
    private final Spinner channels;
    private final Table elements;
    private long revision;

    public NetworkImportDialog(Shell parent, Network network, Catalog catalog, Consumer<Link> imported) {
        this.catalog = catalog;
        this.network = network;
        this.imported = imported;
        frame = new Frame(parent, "Import a GNPy path");
        Composite body = frame.body();
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 8).applyTo(body);
        Frame.label(body, "Equipment");
        equipment = Frame.field(body, "Equipment", "", this::attempt);
        ((GridData) equipment.getLayoutData()).horizontalSpan = 4;
        Button browse = new Button(body, SWT.PUSH);
        browse.setText("Browse…");
        GridDataFactory.fillDefaults().applyTo(browse);
        browse.addListener(
                SWT.Selection,
                _ -> FileChooser.toOpen(body.getShell(), "Choose the equipment file", "json").stream()
                        .findFirst()
                        .ifPresent(file -> equipment.setText(file.toString())));
        Frame.label(body, "From");
        from = Frame.list(body, "From", this::attempt);
        Frame.label(body, "to");
        to = Frame.list(body, "To", this::attempt);
        Frame.label(body, "Channels to run");
        channels = Controls.named(new Spinner(body, SWT.BORDER), "Channels");
        channels.setValues(
                Network.USUAL_CHANNELS,
                1,
                (int) TransmitterSettings.CHANNELS.range().maximum(),
                0,
                1,
                10);
        channels.addListener(SWT.Modify, _ -> attempt());
        elements = Controls.named(new Table(body, SWT.BORDER), "Elements");
        elements.setHeaderVisible(true);
        elements.setFont(Fonts.BODY.get());
        GridDataFactory.fillDefaults()
                .span(6, 1)
                .grab(true, true)
                .hint(200, 100)
                .applyTo(elements);
        for (String heading : List.of("Element", "Name", "Settings")) {
            TableColumn column = new TableColumn(elements, SWT.LEFT);
            column.setText(heading);
            column.setWidth(heading.equals("Element") ? 110 : 330);
        }
    }

    public void open() {
        Frame.fill(from, network.transceivers(), 0);
        Frame.fill(to, network.transceivers(), 1);
        frame.open(860, 540);
        equipment.setText(network.usualEquipment().toString());
    }

    private void attempt() {
        String file = equipment.getText().strip();
        String start = from.getText();
        String end = to.getText();
        int count = channels.getSelection();
        long asked = ++revision;
        frame.suspend();
        worker.<Runnable>submit(
                () -> {
                    try {
                        ImportedLink path = network.link(start, end, new ImportOptions(Path.of(file), count), catalog);
                        return () -> show(path);
                    } catch (IOException | InvalidPathException wrong) {
                        return () -> frame.hold(String.valueOf(wrong.getMessage()), Theme::error);
                    }
                },
                showing -> {
                    if (!frame.isClosed() && asked == revision) {
                        elements.removeAll();
                        showing.run();
                    }
                });
    }

    private void show(ImportedLink path) {
        for (Element element : path.link().getElements()) {
            Map<String, String> settings = new LinkedHashMap<>(Nodes.settings(element));
            settings.remove(Declarations.NAME.key());
            String text = settings.entrySet().stream()
                    .map(setting -> setting.getKey() + " " + setting.getValue())
                    .collect(Collectors.joining(", "));
            new TableItem(elements, SWT.NONE)
                    .setText(new String[] {Tag.of(element).description().name(), Nodes.name(element), text});
        }
        frame.offer(String.join("\n", path.notes()), Theme::muted, () -> imported.accept(path.link()));
    }
}
