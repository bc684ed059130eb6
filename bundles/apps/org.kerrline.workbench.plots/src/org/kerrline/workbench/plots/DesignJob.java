package org.kerrline.workbench.plots;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.files.FileErrors;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.route.Catalogue;
import org.kerrline.route.RouteException;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Designer;
import org.kerrline.route.design.Outcome;
import org.kerrline.study.LinkSweep;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.ResultKey;
import org.kerrline.workbench.base.Worker;

/** The designer at work on a copy of one document's link, in a job. */
final class DesignJob {
    private final ResultKey subject;
    private final Catalog catalog;
    private final LinkSweep simulator;
    private volatile Optional<Outcome> outcome = Optional.empty();
    private volatile String status = "Searching";
    private volatile String failure = "";
    private volatile boolean running = true;

    /**
     * @param catalogues the names of their files; none for the typical values
     * @param changed is called on the display's thread with each piece of news, and at the end
     */
    DesignJob(Document document, Catalog catalog, List<String> catalogues, Values settings, Runnable changed) {
        this.catalog = catalog;
        subject = document.check().subject();
        simulator = LinkSweep.local(catalog);
        Link link = EcoreUtil.copy(document.link());
        Path file = document.location();
        Display display = Display.getCurrent();
        Job.createSystem("Designing the route", (ICoreRunnable) _ -> {
                    try {
                        Catalogue catalogue = catalogues.isEmpty() ? Catalogue.typical() : Catalogue.read(catalogues);
                        outcome = Optional.of(Designer.design(
                                new Brief(link, file, catalog, catalogue, settings), simulator, news -> {
                                    status = news;
                                    Worker.post(display, changed);
                                }));
                    } catch (RouteException | InterruptedIOException ended) {
                        failure = String.valueOf(ended.getMessage());
                    } catch (IOException unwritable) {
                        failure = "The runs cannot be kept in " + LinkSweep.usualFolder() + ": "
                                + FileErrors.explain(LinkSweep.usualFolder(), unwritable);
                    } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
                        failure = FaultAttribution.of(fault, catalog.contributions())
                                .message();
                    } finally {
                        running = false;
                        Worker.post(display, changed);
                    }
                })
                .schedule();
    }

    Optional<Outcome> outcome() {
        return outcome;
    }

    /** What it is doing. */
    String status() {
        return status;
    }

    /** Why it has no outcome; empty if it has, or is still running. */
    String failure() {
        return failure;
    }

    boolean isRunning() {
        return running;
    }

    void stop() {
        simulator.cancel();
    }

    /** Whether the link is as it was, or is one of the designs. */
    boolean belongsTo(Document document, Catalog installed) {
        ResultKey now = document.check().subject();
        return installed == catalog
                && now.inputs().equals(subject.inputs())
                && (now.link().equals(subject.link())
                        || outcome.stream()
                                .flatMap(found -> found.designs().stream())
                                .anyMatch(design -> design.text().equals(now.link())));
    }
}
