package org.kerrline.planner;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Part;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.kerrline.engine.plan.MeasuredFiber;
import org.kerrline.link.Nodes;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Node;

/** {@code <exact>}: the source that launches an exact solution of the first fiber's equation. */
record ExactSource(ExactSolution solution) implements LightSource {
    /** Only sampling can tell the size of a solution. */
    static final Footprint SAMPLED = new Footprint() {};

    private static final Symbol SYMBOL =
            Symbol.of(Symbol.Frame.BOX).withCurve(x -> Math.exp(-3 * x * x) * (0.65 + 0.35 * Math.cos(11 * x)));

    /** For the palette, before a solution is chosen. */
    static final Part ANY = new Part() {
        @Override
        public Description description() {
            return Tag.EXACT.description();
        }

        @Override
        public Symbol symbol() {
            return SYMBOL;
        }
    };

    @Override
    public Description description() {
        return solution.description();
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        Equation equation = context.firstFiber()
                .orElseThrow(() -> new ParameterException(
                        ExactSolution.NAME,
                        "An exact solution belongs to a fiber, and the link has no span. Add one."));
        ExactSolution.require(!(equation instanceof MeasuredFiber), "a span with no measured values");
        Waveform waveform = solution.waveform(equation, values);
        double sum = waveform.sample(grid.withPoints(Math.min(grid.points(), 64)), equation.components(), 0)
                .squaredNorm();
        ExactSolution.require(Double.isFinite(sum), "values that keep it finite");
        return Emitter.of(waveform, grid, equation.components());
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        return SAMPLED;
    }

    /** Why a node names none of the link's solutions, and what to do. */
    static String explainMissing(Node node, Parts parts) {
        if (parts.firstModel().isEmpty()) {
            return "An exact solution belongs to a fiber, and the link has no span. Add one.";
        }
        Model model = parts.firstModel().get();
        String id = Nodes.text(node, ExactSolution.NAME);
        return "The model " + model.description().id() + " has no solution \"" + id + "\". "
                + (model.solutions().isEmpty()
                        ? "Use another source."
                        : Suggestion.among(Catalog.ids(model.solutions()), id));
    }

    @Override
    public Symbol symbol() {
        return SYMBOL;
    }

    @Override
    public String shortName() {
        return "Exact";
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(solution.description().id());
    }
}
