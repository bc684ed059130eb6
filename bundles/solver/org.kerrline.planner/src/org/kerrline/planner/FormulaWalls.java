package org.kerrline.planner;

import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.Walls;
import org.kerrline.numerics.formula.Formula;
import org.kerrline.numerics.formula.SampledFormula;

/** Walls whose values are formulas. Where two faces meet, the later one holds. */
record FormulaWalls(List<Face> faces) implements Walls {
    /**
     * One end of an axis.
     *
     * @param components those beyond this list are zero
     */
    record Face(int axis, boolean upper, List<Formula> components) {}

    @Override
    public Walls.Writer writer(Grid grid) {
        List<Walls.Writer> writers =
                faces.stream().map(face -> writer(face, grid)).toList();
        return (z, field) -> {
            for (int k = 0; k < writers.size(); k++) {
                writers.get(k).write(z, field);
            }
        };
    }

    private static Walls.Writer writer(Face face, Grid grid) {
        int points = grid.axis(face.axis).points();
        int[] samples = IntStream.range(0, grid.points() / points)
                .map(line -> grid.lineStart(face.axis, line) + (face.upper ? (points - 1) * grid.stride(face.axis) : 0))
                .toArray();
        double[][] places = grid.places(samples);
        List<SampledFormula> values = face.components.stream()
                .map(formula -> new SampledFormula(formula, places))
                .toList();
        ComplexArray dark = new ComplexArray(samples.length);
        return (z, field) -> {
            for (int c = 0; c < field.components(); c++) {
                ComplexArray wall = c < values.size() ? values.get(c).at(z) : dark;
                for (int j = 0; j < samples.length; j++) {
                    field.component(c).re()[samples[j]] = wall.re()[j];
                    field.component(c).im()[samples[j]] = wall.im()[j];
                }
            }
        };
    }
}
