package org.kerrline.workbench.plugins;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.PluginManager;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;

/** Changes to the plug-ins, with the questions, progress and errors that go with them. */
public final class PluginActions {
    private static final long LOOK_MILLIS = 1000;

    private final PluginManager manager;
    private final Workspace workspace;
    private Catalog shown;

    public PluginActions(PluginManager manager, Workspace workspace) {
        this.manager = manager;
        this.workspace = workspace;
        shown = manager.catalog();
    }

    /** For as long as the window is open, takes up what the command line changes. */
    public void watch(Shell window) {
        Display display = window.getDisplay();
        Job watch = Job.createSystem("Looking for changed plug-ins", (ICoreRunnable) _ -> look(display));
        watch.addJobChangeListener(IJobChangeListener.onDone(_ -> {
            if (!display.isDisposed()) {
                watch.schedule(LOOK_MILLIS);
            }
        }));
        watch.schedule(LOOK_MILLIS);
        window.addListener(SWT.Dispose, _ -> watch.sleep());
        // A change made from another window rebuilds the form. If that had the focus, no key would reach anything.
        window.addListener(
                SWT.Activate,
                _ -> display.asyncExec(() -> {
                    if (display.getActiveShell() == window && display.getFocusControl() == null) {
                        window.forceFocus();
                    }
                }));
    }

    /** A list that cannot be read changes nothing here; the dialog tells of it. */
    private void look(Display display) {
        try {
            manager.installed();
        } catch (PluginException unreadable) {
            return;
        }
        Worker.post(display, this::showChanges);
    }

    public void openDialog(Shell parent) {
        new PluginsDialog(parent, this, workspace).open();
    }

    private void showChanges() {
        Catalog now = manager.catalog();
        if (now != shown) {
            shown = now;
            workspace.pluginsChanged();
        }
    }

    List<PluginManager.Status> installed() throws PluginException {
        return manager.installed();
    }

    /** @param source a file, a folder or an address */
    public void install(Shell shell, String source) {
        attempt(
                        shell,
                        "Reading " + source,
                        "The plug-in was not installed",
                        true,
                        monitor -> manager.examine(source, List.of(), monitor))
                .ifPresent(offer -> accept(shell, offer));
    }

    void update(Shell shell, Plugin plugin) {
        attempt(
                        shell,
                        "Reading " + plugin.source(),
                        "The plug-in was not updated",
                        true,
                        monitor -> manager.findUpdate(plugin.id(), monitor))
                .ifPresent(found -> found.ifPresentOrElse(
                        offer -> accept(shell, offer),
                        () -> MessageDialog.openInformation(
                                shell, "No update", Controls.literal(plugin.name() + " is up to date."))));
    }

    private void accept(Shell shell, Offer offer) {
        try (offer) {
            List<String> ids = new OfferDialog(shell, offer).ask();
            if (!ids.isEmpty()) {
                attempt(shell, "Installing", "The plug-in was not installed", false, _ -> offer.install(ids));
            }
        }
    }

    void toggle(Shell shell, Plugin plugin) {
        attempt(
                shell,
                "Changing " + plugin.name(),
                "The plug-in was not changed",
                false,
                _ -> manager.setEnabled(plugin.id(), !plugin.enabled()));
    }

    void remove(Shell shell, Plugin plugin) {
        String question = Controls.literal(
                "Remove \"" + plugin.name() + "\"? Links that use it keep their values, but cannot run without it.");
        if (MessageDialog.open(MessageDialog.QUESTION, shell, "Remove plug-in", question, SWT.NONE, "&Remove", "Cancel")
                == 0) {
            attempt(
                    shell,
                    "Removing " + plugin.name(),
                    "The plug-in was not removed",
                    false,
                    _ -> manager.remove(plugin.id()));
        }
    }

    private interface Work<T> {
        T run(IProgressMonitor monitor) throws PluginException;
    }

    /** Works off the display's thread. It returns nothing if the user cancels, or after telling why it failed. */
    private <T> Optional<T> attempt(Shell shell, String doing, String failed, boolean cancellable, Work<T> work) {
        List<T> outcome = new ArrayList<>();
        try {
            new ProgressMonitorDialog(shell).run(true, cancellable, monitor -> {
                monitor.beginTask(Controls.literal(doing), IProgressMonitor.UNKNOWN);
                try {
                    outcome.add(work.run(monitor.slice(0)));
                } catch (PluginException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            Controls.showError(
                    shell,
                    failed,
                    failure.getCause() instanceof PluginException refusal
                            ? refusal.reason()
                            : String.valueOf(failure.getCause()));
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        showChanges();
        return outcome.stream().findFirst();
    }
}
