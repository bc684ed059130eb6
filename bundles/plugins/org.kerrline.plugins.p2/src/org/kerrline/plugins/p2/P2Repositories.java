package org.kerrline.plugins.p2;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.kerrline.files.FileErrors;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.Repositories;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Has p2 read a repository and download its artifacts, whose checksums it verifies. The product's own p2 profile is left
 * alone: plug-ins belong to the user, and must outlast the installation.
 */
@Component
public final class P2Repositories implements Repositories {
    private static final String BUNDLE = "osgi.bundle";

    private static final String CHILD_REMEDY = "Tell its publisher, or name one of its other children.";

    private final IProvisioningAgentProvider agents;

    @Activate
    public P2Repositories(@Reference IProvisioningAgentProvider agents) {
        this.agents = agents;
        // Go to the address that the user gave and no other. The offer tells if that is not encrypted.
        System.getProperties().putIfAbsent("eclipse.p2.mirrors", "false");
        System.getProperties().putIfAbsent("p2.httpRule", "allow");
    }

    @Override
    public List<Repositories.Unit> fetch(
            URI location, Collection<String> ids, List<Bundle> product, Path folder, IProgressMonitor monitor)
            throws PluginException {
        try {
            IProvisioningAgent agent =
                    agents.createAgent(folder.resolve("agent").toUri());
            try {
                return fetch(agent, location, ids, product, folder, monitor);
            } finally {
                agent.stop();
            }
        } catch (ProvisionException failure) {
            throw new PluginException(explain(failure.getStatus()), failure);
        } catch (IOException failure) {
            throw new PluginException("a download cannot be kept: " + FileErrors.explain(folder, failure), failure);
        }
    }

    private static List<Repositories.Unit> fetch(
            IProvisioningAgent agent,
            URI location,
            Collection<String> ids,
            List<Bundle> product,
            Path folder,
            IProgressMonitor monitor)
            throws ProvisionException, IOException, PluginException {
        IMetadataRepositoryManager metadataManager = agent.getService(IMetadataRepositoryManager.class);
        IArtifactRepositoryManager artifactManager = agent.getService(IArtifactRepositoryManager.class);
        MissingChildren missing = new MissingChildren();
        try {
            IMetadataRepository metadata = metadataManager.loadRepository(location, monitor);
            missing.search(metadata, child -> metadataManager.loadRepository(child, monitor));
            Selection selection = new Selection(metadata, product);
            List<IInstallableUnit> roots = selection.plugins(ids);
            IArtifactRepository artifacts = artifactManager.loadRepository(location, monitor);
            missing.search(artifacts, child -> artifactManager.loadRepository(child, monitor));
            List<Repositories.Unit> units = new ArrayList<>();
            for (IInstallableUnit root : roots) {
                List<Path> jars = new ArrayList<>();
                for (IArtifactKey key : selection.closure(root).stream()
                        .flatMap(unit -> unit.getArtifacts().stream())
                        .toList()) {
                    if (key.getClassifier().equals(BUNDLE)) {
                        jars.add(download(artifacts, key, folder, monitor));
                    }
                }
                units.add(describe(root, jars));
            }
            return units;
        } catch (PluginException lacking) {
            throw missing.first()
                    .map(child -> new PluginException(
                            "it is a composite repository, and its child " + child + " is missing or cannot be read. "
                                    + CHILD_REMEDY + " Without that child: " + lacking.reason(),
                            lacking))
                    .orElse(lacking);
        }
    }

    private static Repositories.Unit describe(IInstallableUnit unit, List<Path> jars) {
        String id = Selection.idOf(unit);
        return new Repositories.Unit(
                id,
                Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_NAME, null), id),
                unit.getVersion().isOSGiCompatible() ? unit.getVersion().toString() : "0.0.0",
                Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_PROVIDER, null), ""),
                jars);
    }

    private static Path download(IArtifactRepository artifacts, IArtifactKey key, Path folder, IProgressMonitor monitor)
            throws IOException, PluginException {
        IArtifactDescriptor plain = Arrays.stream(artifacts.getArtifactDescriptors(key))
                .filter(each -> each.getProperty(IArtifactDescriptor.FORMAT) == null)
                .findFirst()
                .orElseThrow(
                        () -> new PluginException("it lists the bundle " + key.getId() + ", but has no jar of it."));
        Path jar = Files.createTempFile(folder, "bundle", ".jar");
        IStatus status;
        try (OutputStream out = Files.newOutputStream(jar)) {
            status = artifacts.getArtifact(plain, out, monitor);
        }
        if (status.matches(IStatus.CANCEL)) {
            throw new OperationCanceledException();
        }
        if (status.matches(IStatus.ERROR)) {
            throw new PluginException("its bundle " + key.getId() + " did not arrive whole. " + detail(status));
        }
        return jar;
    }

    private static String explain(IStatus status) {
        // A composite that must load whole fails with the failure of its child as the cause.
        IStatus cause = status;
        while (cause.getException() instanceof ProvisionException child) {
            cause = child.getStatus();
        }
        if (cause != status) {
            return "it is a composite repository, and a child of it is missing or cannot be read. " + detail(cause)
                    + " " + CHILD_REMEDY;
        }
        return switch (status.getCode()) {
            case ProvisionException.REPOSITORY_NOT_FOUND -> "no whole p2 repository is there. Check the address.";
            case ProvisionException.REPOSITORY_FAILED_AUTHENTICATION ->
                "its server asks for a password. Download the repository, and install that.";
            default -> "p2 cannot read it. " + detail(status);
        };
    }

    /** p2 nests its reports, with the cause innermost. */
    private static String detail(IStatus status) {
        return Arrays.stream(status.getChildren())
                .filter(child -> child.matches(IStatus.ERROR))
                .findFirst()
                .map(P2Repositories::detail)
                .orElseGet(() -> status.getMessage().replaceFirst("\\.?\\s*$", "."));
    }
}
