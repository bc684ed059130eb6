package org.kerrline.plugins.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts the bundles of one plug-in and takes its services. This is where its code first runs. */
final class Activation {
    /** How long a plug-in may take to start. */
    private final long patienceSeconds = Long.getLong("kerrline.plugins.patience", 30);

    private final BundleContext context;
    private final List<Bundle> bundles;

    Activation(BundleContext context, List<Bundle> bundles) {
        this.context = context;
        this.bundles = bundles;
    }

    /** On a thread of its own, which is left behind if the plug-in hangs. */
    Contributions start() throws Refusal {
        FutureTask<Contributions> task = new FutureTask<>(this::activate);
        Thread.ofPlatform().daemon().name("Starting a plug-in").start(task);
        try {
            return task.get(patienceSeconds, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Refusal refusal
                    ? refusal
                    : failure(rootCause(failed).toString());
        } catch (TimeoutException hung) {
            task.cancel(true);
            throw failure("it has not started after " + patienceSeconds + " s");
        } catch (InterruptedException interrupted) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new Refusal("its start was interrupted.");
        }
    }

    private static Refusal failure(String cause) {
        return new Refusal("it fails on activation (" + cause + "). Report that to its author.");
    }

    private static Throwable rootCause(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList()
                .getLast();
    }

    private Contributions activate() throws IOException, BundleException, ClassNotFoundException, Refusal {
        List<Bundle> hosts = bundles.stream()
                .filter(bundle -> (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0)
                .toList();
        for (Bundle bundle : hosts) {
            bundle.start(Bundle.START_TRANSIENT);
        }
        List<Object> services = new ArrayList<>();
        boolean complete = true;
        for (Bundle bundle : hosts) {
            SourceBundle.model(bundle).ifPresent(services::add);
            for (ServiceReference<?> reference :
                    Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
                if (Contributions.isWanted(reference)) {
                    Object service = bundle.getBundleContext().getService(reference);
                    complete &= service != null && services.add(service);
                }
            }
        }
        requireWorkingComponents(hosts);
        if (!complete) {
            throw failure("one of its services cannot be made");
        }
        return Contributions.of(services);
    }

    /** Declarative Services only logs a failure, but keeps it for those who ask. */
    private void requireWorkingComponents(List<Bundle> hosts) throws ClassNotFoundException, Refusal {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = context.getService(reference);
        try {
            for (Bundle host : hosts) {
                Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(host);
                if (components.isEmpty()
                        && host.getHeaders().get("Service-Component") instanceof String files
                        && !files.isBlank()
                        && !files.contains("*")) {
                    throw failure(files + " cannot be read");
                }
                for (ComponentDescriptionDTO component : components) {
                    // A class that is missing, or is for a newer Java, leaves no trace in the component's state.
                    if (Contributions.isWanted(component.serviceInterfaces)) {
                        host.loadClass(component.implementationClass);
                    }
                    for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
                        requireWorking(component, state);
                    }
                }
            }
        } finally {
            context.ungetService(reference);
        }
    }

    private static void requireWorking(ComponentDescriptionDTO component, ComponentConfigurationDTO state)
            throws Refusal {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
            List<String> causes = state.failure
                    .lines()
                    .filter(line -> line.startsWith("Caused by: "))
                    .map(line -> line.split(": ", 2)[1])
                    .toList();
            throw failure(component.name + ": "
                    + (causes.isEmpty() ? state.failure.lines().findFirst().orElse("") : causes.getLast()));
        }
        if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                && Contributions.isWanted(component.serviceInterfaces)) {
            throw failure(
                    component.name + " finds no service for its reference " + state.unsatisfiedReferences[0].name);
        }
    }
}
