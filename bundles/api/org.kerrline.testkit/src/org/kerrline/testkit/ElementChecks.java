package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.UnitSystem;

/** The checks of one example of a lumped element. Those of what it states are in {@link ResponseChecks}. */
record ElementChecks(LumpedElement element, Map<String, String> example) {

    private static final double WAVELENGTH = 1550e-9;

    /** An element is tried on the first of these that it takes. */
    static final List<Grid> GRIDS = List.of(
            Grid.physical(256, 40e-12, WAVELENGTH),
            Grid.physical(List.of(across("x")), WAVELENGTH),
            Grid.physical(List.of(across("x"), across("y")), WAVELENGTH));

    /** What an amplifier that restores the loss is set to: 10 dB. */
    private static final double LOSS = Math.log(10);

    private static GridAxis across(String name) {
        return new GridAxis(name, Boundary.PERIODIC, 128, -1e-3, 1e-3);
    }

    List<Check> all() {
        String name = Examples.name(element, example);
        Transfer transfer = transfer();
        List<Check> checks = new ArrayList<>(List.of(
                new Check(name + "light and darkness stay finite", this::staysFinite),
                new Check(name + "the seed alone decides", this::repeats),
                new Check(name + "each run has its own memory", this::remembersApart)));
        if (grid().isTimeWindow()) {
            checks.addAll(new ResponseChecks(transfer, grid()).all(name));
            Transfer set = transfer.afterLoss(LOSS);
            if (set != transfer) {
                checks.addAll(new ResponseChecks(set, grid()).all(name + "after a loss, "));
            }
        }
        return checks;
    }

    private Grid grid() {
        return GRIDS.stream()
                .filter(grid -> element.objection(grid).isEmpty())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("It takes none of the suite's grids: it "
                        + element.objection(GRIDS.getFirst()).orElseThrow()));
    }

    private Transfer transfer() {
        return element.transfer(Examples.values(element, example, UnitSystem.PHYSICAL), grid(), (_, _) -> {});
    }

    /** Chirped, about a fortieth of the grid wide, and different in each component. */
    static Field pulse(Grid grid, int components, double amplitude) {
        return Field.of(components, grid.points(), c -> k -> {
            double squared = IntStream.range(0, grid.rank())
                    .mapToDouble(a ->
                            Math.pow(40 * grid.coordinate(k, a) / grid.axis(a).length() - c, 2))
                    .sum();
            return Complex.polar(amplitude * Math.exp(-squared), 0.3 * squared + c);
        });
    }

    private Field pass(Transfer ofRun, int components, double amplitude, long round) {
        Grid grid = grid();
        boolean mixes = ofRun.response().flatMap(Response::jones).isPresent();
        Field field = pulse(grid, mixes ? 2 : components, amplitude);
        ofRun.apply(field, new TrialPassage(grid, field, 1 + round, round));
        return field;
    }

    private void staysFinite() {
        for (int components = 1; components <= 2; components++) {
            for (double amplitude : new double[] {0, 1, 30}) {
                Check.require(
                        Double.isFinite(pass(transfer().forOneRun(), components, amplitude, 0)
                                .squaredNorm()),
                        "It makes NaN or infinity of a pulse of " + Math.round(amplitude * amplitude) + " W");
            }
        }
    }

    private void repeats() {
        Transfer transfer = transfer();
        Field first = pass(transfer.forOneRun(), 2, 1, 0);
        pass(transfer.forOneRun(), 1, 30, 0);
        Check.requireBelow(
                0, pass(transfer.forOneRun(), 2, 1, 0).relativeDistance(first), "The difference between two passes");
    }

    /** Three rounds of one run must be the same whether or not another run goes on between them. */
    private void remembersApart() {
        Transfer transfer = transfer();
        Transfer alone = transfer.forOneRun();
        List<Field> expected = IntStream.range(0, 3)
                .mapToObj(round -> pass(alone, 2, 1, round))
                .toList();
        Transfer one = transfer.forOneRun();
        Transfer other = transfer.forOneRun();
        for (int round = 0; round < expected.size(); round++) {
            pass(other, 2, 30, round);
            Check.requireBelow(
                    0,
                    pass(one, 2, 1, round).relativeDistance(expected.get(round)),
                    "What another run changes in round " + round);
        }
    }
}
