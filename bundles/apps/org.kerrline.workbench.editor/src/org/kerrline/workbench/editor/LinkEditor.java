package org.kerrline.workbench.editor;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Stage;
import org.kerrline.figures.Figure;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.reports.BudgetFigures;
import org.kerrline.reports.LimitFigures;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Deck;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;
import org.kerrline.workbench.plots.PlotGrid;

/** The part of one link: its schematic, over its power and dispersion budget and its verdict. */
public final class LinkEditor {
    /** The key, in a part's transient data, of the document that it edits. */
    public static final String DOCUMENT = "document";

    private static final int LEAST_BUDGET = 100;
    private static final int MOST_BUDGET = 170;

    private final Document document;
    private final Composite page;
    private final Schematic schematic;
    private final Deck budget;
    private final PlotGrid plots;
    private final VerdictLine verdict;
    private List<Figure> lastBudget = List.of();

    @Inject
    public LinkEditor(Composite parent, Workspace workspace, MPart part) {
        document = (Document) Objects.requireNonNull(part.getTransientData().get(DOCUMENT));
        page = Skin.ground(new Composite(parent, SWT.NONE), Theme::paper);
        schematic = new Schematic(page, workspace, document);
        SchematicInput.attachTo(schematic);
        budget = new Deck(page);
        plots = new PlotGrid(budget.content());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(plots);
        verdict = new VerdictLine(page, workspace, document);
        page.addListener(SWT.Resize, _ -> arrange());
        workspace.listenToAll(page, (change, which) -> {
            if (change == Change.ENVIRONMENT || change == Change.BUDGET && which.orElse(document) == document) {
                showBudget();
            }
        });
        showBudget();
    }

    public Schematic schematic() {
        return schematic;
    }

    @Focus
    public void focus() {
        schematic.forceFocus();
    }

    /** How much of this height, which it shares with the results, the editor asks for. It is never half. */
    public int heightWithin(int room) {
        int forBudget = hasBudget() ? Math.clamp(room / 6, LEAST_BUDGET, MOST_BUDGET) : 0;
        int most = room * 46 / 100 - verdictHeight();
        return verdictHeight()
                + Math.min(
                        schematic.heightWithin(page.getSize().x, most - Math.min(forBudget, LEAST_BUDGET)) + forBudget,
                        most);
    }

    /** The part of that which stays when only the results are shown. */
    public static int verdictHeight() {
        return VerdictLine.HEIGHT;
    }

    /** One length of fiber has only a straight line and a ramp to show. */
    private boolean hasBudget() {
        return !AxisDeclarations.hasAxes(document.link())
                && (!lastBudget.isEmpty()
                        || document.budget().isEmpty()
                                && document.link().getElements().size() > 1);
    }

    private void arrange() {
        Point size = new Point(page.getSize().x, Math.max(0, page.getSize().y - VerdictLine.HEIGHT));
        verdict.setBounds(0, size.y, size.x, VerdictLine.HEIGHT);
        int spare = size.y - schematic.heightWithin(size.x, size.y - LEAST_BUDGET);
        int forBudget = hasBudget() && size.y > 2 * LEAST_BUDGET ? Math.max(spare, LEAST_BUDGET) : 0;
        schematic.setBounds(0, 0, size.x, size.y - forBudget);
        budget.setBounds(0, size.y - forBudget, size.x, forBudget);
        budget.setVisible(forBudget > 0);
    }

    /** A value that is half typed is an error, so the last budget stays in sight through errors. */
    private void showBudget() {
        Optional<Budget> known = document.budget();
        known.ifPresent(found -> {
            BudgetFigures figures = new BudgetFigures(found);
            Stage.Repeat line = found.plan().line();
            boolean several = line.length() > 0 && line.passes(stage -> !(stage instanceof Stage.Monitor)) > 1;
            // The power in a loop is what its run settles at, which no budget knows.
            List<Figure> plain = !several
                    ? List.of()
                    : line.loops().findAny().isPresent()
                            ? List.of(figures.dispersion())
                            : List.of(figures.power(), figures.dispersion());
            lastBudget = document.limitCheck()
                    .filter(check -> check.hasLimits() && !plain.isEmpty())
                    .map(check -> List.copyOf(new LimitFigures(check).all().values()))
                    .orElse(plain);
        });
        arrange();
        if (lastBudget.isEmpty()) {
            budget.explain(
                    "Power and dispersion against distance appear here once the link has a source, a span and no errors.");
        } else {
            budget.showContent();
            plots.show(lastBudget.stream()
                    .map(figure -> figure.withNote(known.isPresent() ? "" : Figure.OUT_OF_DATE))
                    .toList());
        }
    }
}
