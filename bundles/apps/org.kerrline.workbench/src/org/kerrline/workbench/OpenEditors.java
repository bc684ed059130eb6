package org.kerrline.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MBindingTable;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MPopupMenu;
import org.eclipse.e4.ui.services.EMenuService;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Opener;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.editor.Editors;
import org.kerrline.workbench.editor.LinkEditor;

/** Keeps the editor parts, the window's title and its tools in step with the workspace's documents. */
final class OpenEditors implements Editors, Opener {
    private static final String EDITOR = "bundleclass://org.kerrline.workbench.editor/" + LinkEditor.class.getName();

    private static final String CONTEXT_MENU = "schematic.menu";

    private final Workspace workspace;
    private final MWindow window;
    private final EModelService model;
    private final IEventBroker events;

    OpenEditors(Workspace workspace, MWindow window, EModelService model, IEventBroker events) {
        this.workspace = workspace;
        this.window = window;
        this.model = model;
        this.events = events;
    }

    Shell shell() {
        return (Shell) window.getWidget();
    }

    private MPartStack stack() {
        return (MPartStack) model.find("editors", window);
    }

    private EPartService parts() {
        return window.getContext().get(EPartService.class);
    }

    private static Optional<Document> documentOf(@Nullable MStackElement part) {
        return part != null && part.getTransientData().get(LinkEditor.DOCUMENT) instanceof Document document
                ? Optional.of(document)
                : Optional.empty();
    }

    private Optional<MPart> partOf(Document document) {
        return stack().getChildren().stream()
                .filter(part -> documentOf(part).equals(Optional.of(document)))
                .map(MPart.class::cast)
                .findFirst();
    }

    /** Starts to follow changes, once the window exists. */
    void follow(LinkFiles files) {
        events.subscribe(
                UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
                _ -> workspace.activate(documentOf(stack().getSelectedElement())));
        workspace.listenToAll(shell(), (change, document) -> {
            if (change != Change.CURSOR) {
                document.ifPresent(this::label);
                update();
            }
        });
        // A tab's close button only hides its part, after asking the save handler.
        events.subscribe(UIEvents.UIElement.TOPIC_TOBERENDERED, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part && !part.isToBeRendered()) {
                documentOf(part).ifPresent(document -> shell().getDisplay().asyncExec(() -> close(document)));
            }
        });
        window.getContext()
                .set(
                        ISaveHandler.class,
                        new SavePrompt(
                                part -> documentOf(part).map(files::mayClose).orElse(true)));
    }

    @Override
    public void show(Document document) {
        Optional<MPart> open = partOf(document);
        MPart part = open.orElseGet(() -> addPart(document));
        label(document);
        parts().activate(part);
        workspace.activate(Optional.of(document));
        if (open.isEmpty() && part.getObject() instanceof LinkEditor editor) {
            part.getContext().get(EMenuService.class).registerContextMenu(editor.schematic(), CONTEXT_MENU);
            // Its tab counts the problems, so it cannot wait to be looked at.
            parts().showPart("problems", EPartService.PartState.CREATE);
        }
    }

    private MPart addPart(Document document) {
        MPart part = model.createModelElement(MPart.class);
        part.setElementId("editor");
        part.setContributionURI(EDITOR);
        part.setCloseable(true);
        part.getTransientData().put(LinkEditor.DOCUMENT, document);
        window.getContext().get(MApplication.class).getBindingTables().stream()
                .map(MBindingTable::getBindingContext)
                .filter(context -> context.getElementId().equals("schematic"))
                .forEach(part.getBindingContexts()::add);
        part.getMenus().add(copyOfEditMenu());
        stack().getChildren().add(part);
        return part;
    }

    private MPopupMenu copyOfEditMenu() {
        MPopupMenu menu = model.createModelElement(MPopupMenu.class);
        menu.setElementId(CONTEXT_MENU);
        for (MMenuElement entry : ((MMenu) model.find("edit.menu", window.getMainMenu())).getChildren()) {
            menu.getChildren().add((MMenuElement) EcoreUtil.copy((EObject) entry));
        }
        return menu;
    }

    /** Discards whatever is unsaved. */
    void close(Document document) {
        partOf(document).ifPresent(part -> {
            parts().hidePart(part, true);
            stack().getChildren().remove(part);
        });
        workspace.close(document);
        workspace.activate(documentOf(stack().getSelectedElement()));
        // The focus may have been in a part that is now hidden, where no key would arrive.
        if (stack().getSelectedElement() instanceof MPart next) {
            parts().activate(next);
        }
    }

    void activate(String partId) {
        parts().activate((MPart) model.find(partId, window));
    }

    @Override
    public Optional<LinkEditor> front() {
        return workspace
                .active()
                .flatMap(this::partOf)
                .flatMap(
                        part -> part.getObject() instanceof LinkEditor editor ? Optional.of(editor) : Optional.empty());
    }

    private void label(Document document) {
        partOf(document).ifPresent(part -> {
            part.setLabel(document.title());
            part.setTooltip(document.file().map(Path::toString).orElse("Not saved yet"));
            part.setDirty(document.isDirty());
        });
    }

    private void update() {
        Optional<Document> front = workspace.active();
        window.setLabel(front.map(document -> document.title() + " – ").orElse("") + "Kerrline");

        ((MItem) model.find("live.tool", window))
                .setSelected(workspace.settings().isLive());
        ((MItem) model.find("pin.tool", window))
                .setSelected(front.flatMap(document -> document.runs().pinned()).isPresent());
        events.post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
    }
}
