package org.kerrline.workbench.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.kerrline.design.FiberLibrary;
import org.kerrline.editing.Recovery;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Fiber;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Plugins;

/** The open documents, and the services that they share. */
public final class Workspace {
    private final Plugins plugins;
    private final Optional<Recovery> recovery;
    private final Settings settings = new Settings();
    private final List<Document> documents = new ArrayList<>();
    private final List<BiConsumer<Change, Optional<Document>>> listeners = new CopyOnWriteArrayList<>();
    private Optional<Document> active = Optional.empty();

    /** @param recovery empty if the user's folder cannot be written */
    public Workspace(Plugins plugins, Optional<Recovery> recovery) {
        this.plugins = plugins;
        this.recovery = recovery;
    }

    public Catalog catalog() {
        return plugins.catalog();
    }

    /** Brings the documents, the palette and the forms up to date with the catalog. */
    public void pluginsChanged() {
        documents.forEach(document -> document.pluginsChanged(active.equals(Optional.of(document))));
        fire(Change.ENVIRONMENT);
    }

    /** To be called when the user comes back from another program. */
    public void readFilesAgain() {
        documents.forEach(Document::readFilesAgain);
    }

    public Settings settings() {
        return settings;
    }

    public FiberLibrary library() {
        return FiberLibrary.ofUser();
    }

    /** None if the library cannot be read, which the palette reports. */
    public List<Fiber> ownFibers() {
        try {
            return library().own();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    public Optional<Recovery> recovery() {
        return recovery;
    }

    public List<Document> documents() {
        return List.copyOf(documents);
    }

    public Optional<Document> active() {
        return active;
    }

    public void activate(Optional<Document> document) {
        if (!active.equals(document)) {
            active = document;
            fire(Change.ACTIVE);
        }
    }

    /** @param ownsFile false for a new link or a sample, whose resource only says what file names are relative to */
    public Document open(LinkResource resource, boolean ownsFile) {
        return add(new Document(this, resource, ownsFile, Optional.empty()));
    }

    /** Opens what a crash left unsaved. */
    public Document recover(String id, Recovery.Draft draft) throws IOException {
        InputStream bytes = new ByteArrayInputStream(draft.text().getBytes(StandardCharsets.UTF_8));
        return add(new Document(this, LinkResource.read(bytes, draft.file()), draft.ownsFile(), Optional.of(id)));
    }

    private Document add(Document document) {
        documents.add(document);
        document.check(false);
        return document;
    }

    /** Discards whatever is unsaved. */
    public void close(Document document) {
        if (documents.remove(document)) {
            document.dispose();
            activate(active.filter(other -> other != document));
        }
    }

    /** Tells of changes to any document, for as long as the widget lives. */
    public void listenToAll(Widget owner, BiConsumer<Change, Optional<Document>> listener) {
        BiConsumer<Change, Optional<Document>> guarded = (change, document) -> {
            if (!owner.isDisposed()) {
                listener.accept(change, document);
            }
        };
        listeners.add(guarded);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(guarded));
    }

    /** Tells of changes to the document in front, and to the workspace as a whole. */
    public void listen(Widget owner, Consumer<Change> listener) {
        listenToAll(owner, (change, document) -> {
            if (document.isEmpty() || document.equals(active)) {
                listener.accept(change);
            }
        });
    }

    public void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change, Optional.empty()));
    }

    void fire(Change change, Document document) {
        listeners.forEach(listener -> listener.accept(change, Optional.of(document)));
    }
}
