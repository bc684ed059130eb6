package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Dialogs.dialog;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.drag;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.api.model.Model;
import plugins.probe.ProbeModel;

/** Packs {@link ProbeModel} as a plug-in, and brings it to the window. */
final class PluginDialogs {
    private PluginDialogs() {}

    static Path pack(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "org.example.probe",
                        "Bundle-Name",
                        "Probe & co",
                        "Bundle-Version",
                        "1.2.0",
                        "Bundle-Vendor",
                        "Test lab",
                        "Service-Component",
                        "probe.xml",
                        "Import-Package",
                        "org.kerrline.api,org.kerrline.api.field,org.kerrline.api.model,org.kerrline.api.parameter")
                .forEach(manifest.getMainAttributes()::putValue);
        Path file = folder.resolve("probe.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("probe.xml"));
            jar.write(("<component xmlns='http://www.osgi.org/xmlns/scr/v1.3.0'><implementation class='"
                            + ProbeModel.class.getName() + "'/><service><provide interface='" + Model.class.getName()
                            + "'/></service></component>")
                    .getBytes(StandardCharsets.UTF_8));
            for (Class<?> type : ProbeModel.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream code = type.getResourceAsStream("/" + name)) {
                    code.transferTo(jar);
                }
            }
        }
        return file;
    }

    static Shell openPlugins() {
        focusWindow();
        press(SWT.ALT, 'f');
        press('p');
        return dialog("Plug-ins");
    }

    /** Drags a file from a small window, as from a file manager. */
    static void drop(Path file, Control target) {
        AtomicBoolean finished = new AtomicBoolean();
        Shell source = ask(() -> {
            Shell small = new Shell(target.getDisplay(), SWT.NO_TRIM);
            small.setBounds(1500, 100, 100, 100);
            DragSource drag = new DragSource(small, DND.DROP_COPY | DND.DROP_MOVE);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addDragListener(new DragSourceAdapter() {
                @Override
                public void dragSetData(DragSourceEvent event) {
                    event.data = new String[] {file.toString()};
                }

                @Override
                public void dragFinished(DragSourceEvent event) {
                    finished.set(true);
                }
            });
            small.setVisible(true);
            return small;
        });

        drag(within(source, 0.5, 0.5), within(target, 0.5, 0.5));
        await("the drop", finished::get);
        act(source::dispose);
    }
}
