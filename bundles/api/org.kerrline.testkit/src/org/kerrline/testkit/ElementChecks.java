package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;

/** The checks of one example of a lumped element. */
record ElementChecks(LumpedElement element, Map<String, String> example) {
    private static final Grid GRID = Grid.physical(256, 40e-12, 1550e-9);

    /** An amplitude that saturates nothing: a picowatt. */
    private static final double WEAK = 1e-6;

    List<Check> all() {
        String name = element.description().id() + " " + new TreeMap<>(example) + ": ";
        List<Check> checks = new ArrayList<>(List.of(
                new Check(name + "light and darkness stay finite", this::staysFinite),
                new Check(name + "the seed alone decides", this::repeats)));
        transfer()
                .response()
                .ifPresent(response ->
                        checks.add(new Check(name + "weak light meets the response", () -> follows(response))));
        return checks;
    }

    private Transfer transfer() {
        return element.transfer(
                Values.of(element.description().parameters(), example, UnitSystem.PHYSICAL), GRID, (_, _) -> {});
    }

    /** Chirped, about a picosecond wide, and different in each component. */
    private static Field pulse(int components, double amplitude) {
        return Field.of(components, GRID.points(), c -> k -> {
            double t = GRID.time(k) / 1e-12 - c;
            return Complex.polar(amplitude * Math.exp(-t * t), 0.3 * t * t + c);
        });
    }

    private static Field pass(Transfer transfer, Field field) {
        transfer.forOneRun().apply(field, new TrialPassage(GRID, field));
        return field;
    }

    private void staysFinite() {
        for (int components = 1; components <= 2; components++) {
            for (double amplitude : new double[] {0, 1, 30}) {
                Check.require(
                        Double.isFinite(
                                pass(transfer(), pulse(components, amplitude)).squaredNorm()),
                        "It makes NaN or infinity of a pulse of " + Math.round(amplitude * amplitude) + " W");
            }
        }
    }

    private void repeats() {
        Transfer transfer = transfer();
        Field first = pass(transfer, pulse(2, 1));
        pass(transfer, pulse(1, 30));
        Check.requireBelow(0, pass(transfer, pulse(2, 1)).relativeDistance(first), "The difference between two passes");
    }

    /** Noise is the same with and without the pulse, and is taken away. */
    private void follows(Response response) {
        Field output = pass(transfer(), pulse(1, WEAK));
        Pointwise.addScaled(output, -1, pass(transfer(), pulse(1, 0)), output);
        Check.requireBelow(
                1e-4, output.relativeDistance(pass(Transfer.linear(response), pulse(1, WEAK))), "The difference");
    }
}
