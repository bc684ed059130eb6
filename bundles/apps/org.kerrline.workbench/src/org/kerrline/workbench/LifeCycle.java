package org.kerrline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.internal.workbench.E4Workbench;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.lifecycle.PostContextCreate;
import org.eclipse.e4.ui.workbench.lifecycle.PreSave;
import org.eclipse.e4.ui.workbench.lifecycle.ProcessAdditions;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.editing.Recovery;
import org.kerrline.files.UserFolder;
import org.kerrline.plugins.PluginManager;
import org.kerrline.workbench.base.Opener;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.FileDrop;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.TabSelection;
import org.kerrline.workbench.editor.Editors;
import org.kerrline.workbench.plugins.PluginActions;

/** Sets up what the parts share, and opens the first links once the window is there. */
public final class LifeCycle {
    @PostContextCreate
    void createServices(IEclipseContext context, PluginManager plugins, Display display) {
        Workspace workspace = new Workspace(plugins, openRecovery());
        context.set(Workspace.class, workspace);
        context.set(PluginActions.class, new PluginActions(plugins, workspace));
        TabSelection.install(display);
        Skin.install(display, workspace.settings().theme());
    }

    private static Optional<Recovery> openRecovery() {
        try {
            return Optional.of(new Recovery(UserFolder.path().resolve("recovery")));
        } catch (IOException unwritable) {
            ILog.get().warn("Unsaved work will not survive a crash", unwritable);
            return Optional.empty();
        }
    }

    @ProcessAdditions
    void prepareWindow(IEclipseContext context, MApplication application, Display display, IEventBroker events) {
        // The workspace holds only preferences, so it need not be locked, and several workbenches can be open.
        context.remove(E4Workbench.INSTANCE_LOCATION);
        MWindow window = application.getChildren().getFirst();

        Workspace workspace = context.get(Workspace.class);
        EModelService model = context.get(EModelService.class);
        OpenEditors editors = new OpenEditors(workspace, window, model, events);
        context.set(OpenEditors.class, editors);
        context.set(Editors.class, editors);
        context.set(Opener.class, editors);
        WindowLayout layout = new WindowLayout(window, model, editors);
        context.set(WindowLayout.class, layout);
        Session session = new Session(workspace, window, model, new Pages(workspace, window, model));
        session.place(display);
        context.set(LinkFiles.class, new LinkFiles(workspace, editors, () -> session.keep(layout.isChosen())));
        ((MItem) model.find("live.tool", window))
                .setSelected(workspace.settings().isLive());
        events.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                _ -> display.asyncExec(() -> start(context, window, session)));
    }

    private static void start(IEclipseContext context, MWindow window, Session session) {
        LinkFiles files = context.get(LinkFiles.class);
        context.get(OpenEditors.class).follow(files);
        window.getContext().set(IWindowCloseHandler.class, (IWindowCloseHandler) _ -> files.closeAll());
        Workspace workspace = context.get(Workspace.class);
        context.get(WindowLayout.class).follow(workspace);
        session.pages().follow();
        Shell shell = (Shell) window.getWidget();
        // The Dock's Quit on macOS, and the end of a desktop's session, come this way.
        shell.getDisplay().addListener(SWT.Close, event -> {
            event.doit = false;
            if (files.closeAll()) {
                context.get(IWorkbench.class).close();
            }
        });
        DataFiles data = new DataFiles(shell, workspace, files);
        context.set(DataFiles.class, data);
        PluginActions plugins = context.get(PluginActions.class);
        plugins.watch(shell);
        shell.addListener(SWT.Activate, _ -> workspace.readFilesAgain());
        FileDrop.attach(shell, new DroppedFiles(shell, files, data, plugins)::accept);
        files.recover();
        List<Path> named = context.get(WorkbenchDesktop.Request.class).files();
        if (named.isEmpty()) {
            session.reopen(files);
        }
        named.forEach(files::open);
    }

    @PreSave
    void stop(Workspace workspace) throws IOException {
        if (workspace.recovery().isPresent()) {
            workspace.recovery().get().close();
        }
    }
}
