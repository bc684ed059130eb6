package org.kerrline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.Recovery;
import org.kerrline.editing.Templates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.FileErrors;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.files.UserFolder;
import org.kerrline.io.Inputs;
import org.kerrline.io.SavedLink;
import org.kerrline.io.SavedResult;
import org.kerrline.link.LinkResource;
import org.kerrline.link.UnreadableLinkException;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Planner;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.base.look.FilesInUse;

/** Opening, saving and closing links, with the questions and errors that go with them. */
final class LinkFiles {
    private static final String EXTENSION = "link";
    private static final int SAVE = 0;
    private static final int DISCARD = 1;

    private final Workspace workspace;
    private final OpenEditors editors;
    private final Runnable beforeQuitting;

    LinkFiles(Workspace workspace, OpenEditors editors, Runnable beforeQuitting) {
        this.beforeQuitting = beforeQuitting;
        this.workspace = workspace;
        this.editors = editors;
        FilesInUse.takeFrom(() -> inUse(_ -> true));
    }

    /**
     * What the open links read, now or in the run that they show.
     *
     * @param counted picks those whose own files count too
     */
    private ProtectedFiles inUse(Predicate<Document> counted) {
        ProtectedFiles files = ProtectedFiles.NONE;
        for (Document document : workspace.documents()) {
            files = files.and(Inputs.namedBy(document.link(), document.location()));
            if (counted.test(document)) {
                files = files.and(document.location(), "a link that is open");
            }
            for (MeasuredSpectrum measured : document.runs().measured().stream().toList()) {
                files = files.and(Path.of(measured.name()), "the measured spectrum");
            }
            for (SavedResult shown : document.runs().saved().stream().toList()) {
                files = files.and(Inputs.namedBy(shown.provenance()));
            }
        }
        return files;
    }

    void create(UnitSystem units) {
        create(Templates.emptyLink(units));
    }

    void create(Link link) {
        LinkResource resource = new LinkResource(Path.of("Untitled.link"));
        resource.getContents().add(link);
        editors.show(workspace.open(resource, false));
    }

    void askAndOpen() {
        FileChooser.toOpen(editors.shell(), "Open a link", EXTENSION).forEach(this::open);
    }

    void open(Path file) {
        open(file, _ -> {});
    }

    /** @param prepare is given the document before it is shown */
    void open(Path file, Consumer<Document> prepare) {
        if (SavedResult.isNamedBy(file)) {
            openResult(file);
            return;
        }
        Path absolute = file.toAbsolutePath().normalize();
        documentOf(absolute)
                .or(() -> read(absolute).map(resource -> workspace.open(resource, true)))
                .ifPresent(document -> {
                    workspace.settings().addRecentFile(absolute);
                    prepare.accept(document);
                    editors.show(document);
                });
    }

    /** Opens a copy of its link, which no file is tied to, and shows it without a run. */
    private void openResult(Path file) {
        try {
            SavedResult saved = Busy.reading(() -> SavedResult.read(file));
            Optional<Plan> plan = Planner.planOn(
                            saved.result().grid(), SavedLink.restored(saved.provenance()), workspace.catalog())
                    .plan();
            Document document = workspace.open(SavedLink.restored(saved.provenance()), false);
            document.runs().restore(saved, plan);
            editors.show(document);
        } catch (IOException unreadable) {
            Controls.showError(
                    editors.shell(), "The result cannot be opened", file + ": " + FileErrors.explain(file, unreadable));
        }
    }

    /** Opens a copy, and runs it. In live mode its study runs too. */
    void openSample(Path file) {
        read(file).ifPresent(resource -> {
            Document document = workspace.open(resource, false);
            if (workspace.settings().isLive()) {
                document.wantStudy();
            }
            editors.show(document);
            document.run();
        });
    }

    private Optional<Document> documentOf(Path file) {
        return workspace.documents().stream()
                .filter(document -> document.file().equals(Optional.of(file)))
                .findFirst();
    }

    private Optional<LinkResource> read(Path file) {
        try {
            return Optional.of(LinkResource.read(file));
        } catch (UnreadableLinkException unreadable) {
            String message = unreadable.problems().stream()
                    .limit(5)
                    .map(problem -> problem.describe(file))
                    .collect(Collectors.joining("\n\n"));
            Controls.showError(editors.shell(), "The link cannot be opened", message);
            return Optional.empty();
        }
    }

    /** Opens, as unsaved, the links that a crash left behind. */
    void recover() {
        try {
            if (workspace.recovery().isPresent()) {
                for (Map.Entry<String, Recovery.Draft> draft :
                        workspace.recovery().get().adopt().entrySet()) {
                    editors.show(workspace.recover(draft.getKey(), draft.getValue()));
                }
            }
        } catch (IOException failure) {
            Path folder = UserFolder.path().resolve("recovery");
            Controls.showError(
                    editors.shell(),
                    "Unsaved work was not recovered",
                    "It is in " + folder + ": " + FileErrors.explain(folder, failure));
        }
    }

    /** @return whether it was saved */
    boolean save(Document document) {
        return document.file().map(file -> write(document, file)).orElseGet(() -> saveAs(document));
    }

    boolean saveAs(Document document) {
        return FileChooser.toSave(editors.shell(), "Save the link", document.title(), EXTENSION)
                .filter(file -> write(document, file))
                .isPresent();
    }

    private boolean write(Document document, Path file) {
        try {
            if (documentOf(file).filter(other -> other != document).isPresent()) {
                throw new IOException("it is open in another tab. Close that first, or choose another name");
            }
            inUse(other -> other != document && other.file().isPresent()).requireAbsent(file);
            document.saveAs(file);
            return true;
        } catch (IOException failure) {
            Controls.showError(
                    editors.shell(),
                    "The link was not saved",
                    file + " cannot be written: " + FileErrors.explain(file, failure));
            return false;
        }
    }

    /** Asks about unsaved work, and saves it if the user says so. */
    boolean mayClose(Document document) {
        if (!document.isDirty()) {
            return true;
        }
        editors.show(document);
        String question = Controls.literal("\"" + document.title() + "\" has changes that are not saved.");
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                editors.shell(),
                "Unsaved work",
                question,
                SWT.NONE,
                "&Save",
                "&Discard",
                "Cancel");
        return answer == DISCARD || answer == SAVE && save(document);
    }

    void close(Document document) {
        if (mayClose(document)) {
            editors.close(document);
        }
    }

    /** Closes nothing unless all may be closed, as the window is about to be. */
    boolean closeAll() {
        boolean may = workspace.documents().stream().allMatch(this::mayClose);
        if (may) {
            beforeQuitting.run();
            workspace.documents().forEach(workspace::close);
        }
        return may;
    }
}
