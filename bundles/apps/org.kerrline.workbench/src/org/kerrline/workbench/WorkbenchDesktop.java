package org.kerrline.workbench;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.kerrline.cli.Desktop;
import org.kerrline.files.UserFolder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Component;

/** Starts the workbench for the command line. */
@Component
public final class WorkbenchDesktop implements Desktop {
    /** Reaches {@link LifeCycle} as a service. */
    record Request(List<Path> files) {}

    @Override
    public void open(List<Path> files, IApplicationContext application) throws IOException {
        if ("gtk".equals(SWT.getPlatform())
                && System.getenv("DISPLAY") == null
                && System.getenv("WAYLAND_DISPLAY") == null) {
            throw new IOException("There is no display for the workbench. \"kerrline run FILE --out DIR\" needs none.");
        }
        Location instance = Platform.getInstanceLocation();
        if (!instance.isSet()) {
            instance.set(unescaped(UserFolder.path().resolve("workspace")), false);
        }
        URL compact = FileLocator.toFileURL(
                FrameworkUtil.getBundle(WorkbenchDesktop.class).getEntry("gtk.css"));
        System.setProperty("org.eclipse.swt.internal.gtk.cssFile", compact.getPath());
        // SWT's usual grey is brighter on a dark ground than the icon of a tool that can be used.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        BundleContext context = FrameworkUtil.getBundle(WorkbenchDesktop.class).getBundleContext();
        ServiceRegistration<Request> request = context.registerService(Request.class, new Request(files), null);
        try {
            new E4Application().start(application);
        } catch (SWTError | UnsatisfiedLinkError | NoClassDefFoundError noWindow) {
            throw new IOException(
                    "No window can be opened. Check the display, and on Linux install GTK 3 (libgtk-3-0).", noWindow);
        } catch (Exception fault) {
            throw new IllegalStateException("The workbench failed", fault);
        } finally {
            request.unregister();
        }
    }

    /** Equinox reads the path of a location as it stands, without undoing escapes. */
    @SuppressWarnings("deprecation")
    private static URL unescaped(Path folder) throws IOException {
        return folder.toFile().toURL();
    }
}
