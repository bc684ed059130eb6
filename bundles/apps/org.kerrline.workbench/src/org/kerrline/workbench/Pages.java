package org.kerrline.workbench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.model.Link;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;

/** Offers the pages that suit the front link, opens a link on its answer, and remembers where the user left each. */
final class Pages {
    /** What is kept of a link that has been in front. */
    private static final class Visit {
        Optional<Plan> plan = Optional.empty();
        Page answer = Page.EVOLUTION;
        Page shown = Page.EVOLUTION;
        boolean hasPlanned;
    }

    private final Workspace workspace;
    private final MWindow window;
    private final EModelService model;
    private final Map<Document, Visit> visits = new HashMap<>();
    private Optional<Document> front = Optional.empty();

    Pages(Workspace workspace, MWindow window, EModelService model) {
        this.workspace = workspace;
        this.window = window;
        this.model = model;
    }

    /** Starts to follow changes, once the window exists. */
    void follow() {
        workspace.listen((Shell) window.getWidget(), change -> {
            if (change == Change.ACTIVE || change == Change.EDIT || change == Change.CHECK) {
                update();
            }
        });
    }

    private MPart part(String id) {
        return (MPart) model.find(id, window);
    }

    /** The page that a link is on, or was when it left the front. */
    Page of(Document document) {
        remember();
        return visit(document).shown;
    }

    /** Has a link come back on a page, and stay there. */
    void restore(Document document, Page page) {
        Visit visit = visit(document);
        visit.answer = Page.answering(document.link(), visit.plan);
        visit.shown = page;
        visit.hasPlanned = true;
    }

    private Visit visit(Document document) {
        return visits.computeIfAbsent(document, _ -> new Visit());
    }

    private void remember() {
        MUIElement selected = ((MPartStack) model.find("results", window)).getSelectedElement();
        front.ifPresent(document -> Arrays.stream(Page.values())
                .filter(page -> part(page.id()) == selected)
                .forEach(page -> visit(document).shown = page));
    }

    private void update() {
        remember();
        visits.keySet().retainAll(workspace.documents());
        boolean arrives = !front.equals(workspace.active());
        front = workspace.active();
        front.ifPresent(document -> arrange(document, arrives));
    }

    /** A link goes to a new answer while it is being opened, if that is a study, or if it was only on the page that all begin with. */
    private void arrange(Document document, boolean arrives) {
        Visit visit = visit(document);
        Link link = document.link();
        visit.plan = document.check().plan().or(() -> visit.plan);
        Page before = visit.shown;
        Page answer = Page.answering(link, visit.plan);
        boolean undecided = visit.shown == visit.answer && (!visit.hasPlanned || visit.answer == Page.EVOLUTION);
        if (answer != visit.answer && (undecided || answer == Page.STUDY)
                || document.isChecked() && !visit.shown.appliesTo(link, visit.plan)) {
            visit.shown = answer;
        }
        visit.answer = answer;
        visit.hasPlanned |= visit.plan.isPresent();
        List<Page> offered = Arrays.stream(Page.values())
                .filter(page -> page == visit.shown || page.appliesTo(link, visit.plan))
                .toList();
        offered.forEach(page -> part(page.id()).setVisible(true));
        if (arrives || visit.shown != before) {
            select(visit.shown.id());
            select(visit.shown == Page.STUDY ? "study.form" : "properties");
        }
        if (!offered.contains(Page.LIMITS)
                && part(Page.LIMITS.id()).getParent().getSelectedElement() == part(Page.LIMITS.id())) {
            select("properties");
        }
        Arrays.stream(Page.values())
                .filter(page -> !offered.contains(page))
                .forEach(page -> part(page.id()).setVisible(false));
    }

    /** The focus stays where it is. */
    private void select(String id) {
        part(id).getParent().setSelectedElement(part(id));
    }
}
