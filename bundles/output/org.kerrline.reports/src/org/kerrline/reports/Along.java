package org.kerrline.reports;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** Makes figures against the distance along a link or a period. */
record Along(double length, UnitSystem units) {
    Unit unit() {
        return Measure.DISTANCE.unitFor(length, units);
    }

    Axis axis() {
        return new Axis(Figure.DISTANCE, unit().toString(), 0, length > 0 ? unit().fromSi(length) : 1);
    }

    <T> Curve curve(List<T> places, ToDoubleFunction<T> z, ToDoubleFunction<T> value) {
        return new Curve(
                places.stream().mapToDouble(z).map(unit()::fromSi).toArray(),
                places.stream().mapToDouble(value).toArray());
    }

    Figure figure(String name, String unit, List<Line> lines, boolean fromZero) {
        return Figure.of(axis(), Axis.around(name, unit, lines, fromZero), lines);
    }
}
