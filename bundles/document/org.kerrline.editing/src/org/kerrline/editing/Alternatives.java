package org.kerrline.editing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.planner.Planner;

/** Settings that say the same in different ways. A form shows one of each set, and converts the value when the user switches. */
public record Alternatives(Edits edits, Node node, Path file) {
    /** Two of fibers, and then two of pulses. The first of each is shown while neither has a value. */
    private static final List<List<String>> SETS = List.of(
            List.of("D", "beta2"),
            List.of("gamma", "effectiveArea"),
            List.of("peakPower", "energy"),
            List.of("fwhm", "t0"));

    /** Of silica, for a fiber that gives none. */
    private static final String USUAL_N2 = "2.6e-20 m^2/W";

    private static final String N2 = "n2";
    private static final int DIGITS = 9;

    private UnitSystem units() {
        return Nodes.units(edits.link());
    }

    private Optional<Parameter> declared(String key) {
        return edits.parts().pluginParameters(node).stream()
                .filter(each -> each.key().equals(key) && each.appliesTo(units()))
                .findFirst();
    }

    private boolean isTyped(String key) {
        return !Nodes.typed(node, key).isEmpty();
    }

    /** The other way to give a setting, if the node has one. */
    public Optional<Parameter> to(Parameter parameter) {
        return SETS.stream()
                .filter(set -> set.contains(parameter.key())
                        && (node instanceof Fiber) == SETS.indexOf(set) < 2
                        && (node instanceof Fiber || declared("shape").isPresent()))
                .flatMap(List::stream)
                .filter(key -> !key.equals(parameter.key()))
                .flatMap(key -> declared(key).stream())
                .findFirst();
    }

    /** Whether a form can do without a setting that has no value: its alternative has one, or comes first. */
    public boolean isSpare(Parameter parameter) {
        return to(parameter)
                .filter(other -> isTyped(other.key())
                        || SETS.stream().anyMatch(set -> set.getFirst().equals(other.key())))
                .isPresent();
    }

    /** Gives a setting in its other way. It cannot execute if the link says too little for that. */
    public Command convert(Parameter from) {
        Parameter to = to(from).orElseThrow();
        Unit unit = to.unit(units());
        try {
            double value = node instanceof Fiber ? ofFiber(from, to) : ofPulse(from, to);
            if (!Double.isFinite(value)) {
                return UnexecutableCommand.INSTANCE;
            }
            Map<String, String> texts = new LinkedHashMap<>(Map.of(from.key(), ""));
            texts.put(to.key(), (Quantity.format(unit.fromSi(value), DIGITS) + " " + unit).strip());
            if (from.key().equals("gamma") || to.key().equals("gamma")) {
                texts.put(N2, to.key().equals("gamma") ? "" : USUAL_N2);
            }
            return edits.setAll("Give " + from + " as " + to, node, texts);
        } catch (ParameterException | NoSuchElementException incomplete) {
            return UnexecutableCommand.INSTANCE;
        }
    }

    private double number(Node owner, Parameter parameter) {
        String text = Nodes.typed(owner, parameter.key());
        return Values.of(List.of(parameter), text.isEmpty() ? Map.of() : Map.of(parameter.key(), text), units())
                .number(parameter);
    }

    /** β₂ = −Dλ²/2πc and γ = 2πn₂/(λA), each at the wavelength for which the fiber gives it. */
    private double ofFiber(Parameter from, Parameter to) {
        boolean dispersion = SETS.getFirst().contains(from.key());
        if (edits.link().getGrid() == null || isTyped(dispersion ? "zeroDispersionWavelength" : "areaTable")) {
            return Double.NaN;
        }
        double wavelength = declared(dispersion ? "referenceWavelength" : "gammaWavelength")
                .filter(own -> isTyped(own.key()))
                .map(own -> number(node, own))
                .orElseGet(() -> number(edits.link().getGrid(), OfGrid.WAVELENGTH));
        if (dispersion) {
            double scale = -wavelength / Constants.angularFrequency(wavelength);
            return to.key().equals("D") ? number(node, from) / scale : number(node, from) * scale;
        }
        double n2 = to.key().equals("gamma")
                ? number(node, declared(N2).orElseThrow())
                : Quantity.parse(USUAL_N2).si();
        double product = 2 * Math.PI * n2 / wavelength;
        return number(node, from) > 0 ? product / number(node, from) : Double.NaN;
    }

    /** The two are proportional, by a factor that depends on the shape. So the source itself is asked what it makes of the other. */
    private double ofPulse(Parameter from, Parameter to) {
        ToDoubleFunction<Emitter.PulseSize> size =
                from.key().equals("fwhm") || from.key().equals("t0")
                        ? Emitter.PulseSize::t0
                        : Emitter.PulseSize::peakPower;
        Emitter.PulseSize present = pulse(Map.of());
        // A trial of about the right size, so that it fits the grid.
        double trial = to.key().equals("energy") ? present.peakPower() * present.fwhm() : size.applyAsDouble(present);
        Unit unit = to.unit(units());
        return trial
                * size.applyAsDouble(present)
                / size.applyAsDouble(pulse(Map.of(from.key(), "", to.key(), unit.fromSi(trial) + " " + unit)));
    }

    private Emitter.PulseSize pulse(Map<String, String> changes) {
        Link copy = EcoreUtil.copy(edits.link());
        int index = edits.link().getSources().indexOf(node);
        changes.forEach((key, text) ->
                Overrides.replace(copy, new Overrides.Place(copy.getSources().get(index), key), text));
        return Planner.forBudget(copy, file, edits.catalog().get())
                .plan()
                .orElseThrow()
                .launch()
                .emitters()
                .get(index)
                .pulseSize()
                .orElseThrow();
    }
}
