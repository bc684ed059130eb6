package org.kerrline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The framework of this process. It starts in two stages. Most commands need only Declarative Services and Kerrline's own
 * components. The window and p2 also need the Eclipse platform, with its extension registry, which takes as long again.
 *
 * <p>Equinox is never shown the user's arguments, some of which it would take for its own.
 */
@SuppressWarnings(
        "restriction") // EclipseStarter is the documented way to embed Eclipse, though its export says otherwise.
final class Equinox {
    /** Equinox would wait for ever to stop a plug-in that hangs. All that is worth keeping is saved by then. */
    static final long SHUTDOWN_SECONDS = 5;

    static final String FRAMEWORK = "org.eclipse.osgi";
    static final String LAUNCHER = "org.kerrline.launcher";

    /** The start levels, as in the product definition. */
    private static final int SERVICES = 2;

    private static final int PLATFORM = 4;

    /** p2 needs the configurator in order to write the list of bundles, and this class does the rest of its work. */
    private static final Set<String> NOT_INSTALLED =
            Set.of(FRAMEWORK, LAUNCHER, "org.eclipse.equinox.simpleconfigurator");

    private final BundleContext context;

    /** Whether the platform was started or a bundle installed. */
    private volatile boolean changed;

    /** @param configuration a folder for this process alone: empty, or a copy of one that {@link #stop} has left */
    Equinox(Installation installation, Path configuration) throws Exception {
        // A start that failed has left its own folder there.
        System.clearProperty(Constants.FRAMEWORK_STORAGE);
        EclipseStarter.setInitialProperties(properties(installation, configuration));
        context = EclipseStarter.startup(new String[0], null);
        context.addBundleListener((SynchronousBundleListener) this::notice);
        if (context.getBundles().length == 1) {
            install(installation);
        }
    }

    private void notice(@Nullable BundleEvent event) {
        if (event != null && event.getType() == BundleEvent.INSTALLED) {
            changed = true;
        }
    }

    private static Map<String, String> properties(Installation installation, Path configuration) throws IOException {
        Map<String, String> properties = new HashMap<>();
        Properties definition = installation.definition();
        for (String key : Set.of("eclipse.application", "eclipse.product")) {
            properties.put(key, definition.getProperty(key, ""));
        }
        properties.put(Installation.HOME, installation.home().toString());
        properties.put("kerrline.samples", installation.resolve("samples").toString());
        properties.put("osgi.install.area", location(installation.resolve("")));
        properties.put("osgi.install.area.readOnly", "true");
        properties.put("osgi.configuration.area", location(configuration));
        properties.put("osgi.instance.area", "@noDefault");
        properties.put("osgi.user.area", "@none");
        // Equinox writes to standard error if the log's folder is missing.
        Path logs = Scratch.isWritable(installation.userCache()) ? installation.userCache() : configuration;
        properties.put("osgi.logfile", logs.resolve("kerrline.log").toString());
        properties.put("osgi.startLevel", Integer.toString(SERVICES));
        properties.put("osgi.locking", "none");
        properties.put("osgi.bundlefile.limit", "0");
        properties.put("ds.cache.metadata", "true");
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
        // Wiring a dynamic import would start the resolver on every run.
        properties.put(Constants.FRAMEWORK_BOOTDELEGATION, VectorModule.NAME);
        return properties;
    }

    private static String location(Path folder) throws IOException {
        if (folder.toString().matches("(?s).*([#?]|%\\p{XDigit}{2}).*")) {
            throw new IOException(
                    "Eclipse cannot use " + folder + ", whose path has #, ? or an escape such as %20. Rename it.");
        }
        return folder.toUri().toString();
    }

    /** By relative paths, so that the product can be moved together with its cache. */
    private void install(Installation installation) throws IOException, BundleException {
        Map<Bundle, Installation.Entry> installed = new HashMap<>();
        for (Installation.Entry entry : installation.bundles()) {
            if (!NOT_INSTALLED.contains(entry.name())) {
                installed.put(context.installBundle("reference:file:" + entry.path()), entry);
            }
        }
        installed.forEach((bundle, entry) -> bundle.adapt(BundleStartLevel.class)
                .setStartLevel(hasOwnComponents(bundle) ? SERVICES : entry.startLevel()));
        context.getBundle().adapt(FrameworkStartLevel.class).setInitialBundleStartLevel(SERVICES);
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : context.getBundles()) {
            if (installed.get(bundle) instanceof Installation.Entry entry && entry.autoStart()) {
                bundle.start();
            } else if (hasOwnComponents(bundle)
                    || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
    }

    private static boolean hasOwnComponents(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.kerrline.")
                && bundle.getHeaders("").get("Service-Component") != null;
    }

    /** Runs a command on this thread, and returns its exit status. */
    int execute(String... arguments) throws Exception {
        OptionalInt status = headless().apply(arguments);
        if (status.isPresent()) {
            return status.getAsInt();
        }
        changed = true;
        startPlatform();
        return (Integer) Objects.requireNonNull(EclipseStarter.run(arguments));
    }

    /** The command line's service, which declines a command that needs the platform. */
    @SuppressWarnings("unchecked")
    private Function<String[], OptionalInt> headless() throws Exception {
        ServiceReference<?>[] found = context.getServiceReferences(Function.class.getName(), "(kerrline.commands=*)");
        if (found == null) {
            throw new IllegalStateException("the command line is missing");
        }
        return (Function<String[], OptionalInt>) Objects.requireNonNull(context.getService(found[0]));
    }

    private void startPlatform() throws InterruptedException {
        CountDownLatch reached = new CountDownLatch(1);
        context.getBundle().adapt(FrameworkStartLevel.class).setStartLevel(PLATFORM, _ -> reached.countDown());
        reached.await();
    }

    /** Stops the bundles, so that they save their state. Where there is none to save, that would only cost time. */
    void stop() throws InterruptedException {
        if (changed) {
            Thread.ofPlatform()
                    .daemon()
                    .start(new FutureTask<>(() -> {
                        EclipseStarter.shutdown();
                        return true;
                    }))
                    .join(Duration.ofSeconds(SHUTDOWN_SECONDS));
        }
    }
}
