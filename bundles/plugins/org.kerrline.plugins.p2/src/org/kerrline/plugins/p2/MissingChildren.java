package org.kerrline.plugins.p2;

import java.net.URI;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.repository.ICompositeRepository;
import org.eclipse.equinox.p2.repository.IRepository;

/** The children of a composite repository that cannot be read. p2 passes over them, or else reports the whole as absent. */
final class MissingChildren {
    /** Loads a repository of metadata, or one of artifacts. */
    @FunctionalInterface
    interface Loader {
        IRepository<?> load(URI location) throws ProvisionException;
    }

    private final Set<URI> missing = new LinkedHashSet<>();

    /** Loads a repository, and notes what it lacks at any depth. */
    void search(IRepository<?> repository, Loader loader) {
        search(repository, loader, new HashSet<>());
    }

    private void search(IRepository<?> repository, Loader loader, Set<URI> seen) {
        if (repository instanceof ICompositeRepository<?> composite) {
            for (URI child : composite.getChildren()) {
                try {
                    if (seen.add(child)) {
                        search(loader.load(child), loader, seen);
                    }
                } catch (ProvisionException unreadable) {
                    missing.add(child);
                }
            }
        }
    }

    Optional<URI> first() {
        return missing.stream().findFirst();
    }
}
