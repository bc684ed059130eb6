package org.kerrline.source.analytic;

import java.util.List;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Placement;

/**
 * The frequency, phase and polarisation of a pulse or a wave.
 *
 * @param omega from the grid's carrier
 * @param first the component from which the angle is measured, counted from 0
 */
record OpticalCarrier(double omega, double phase, double angle, double ellipticity, int first) {
    static final Parameter ELLIPTICITY = Parameter.quantity("ellipticity", "Ellipticity", "deg")
            .byDefault(0)
            .atLeast(-45)
            .atMost(45)
            .advanced()
            .help(
                    "The arctangent of the minor over the major axis of the polarisation. At 45° the light is circular, (1, i)/√2.");

    private static final Parameter COMPONENT = Parameter.integer("component", "Component")
            .byDefault(1)
            .atLeast(1)
            .atMost(1024)
            .advanced()
            .help("The component that takes the light, counted from 1. An angle turns it towards the next.");

    static final List<Parameter> PARAMETERS =
            List.of(Tuning.WAVELENGTH, Tuning.FREQUENCY_OFFSET, Placement.PHASE, Placement.ANGLE, COMPONENT);

    static OpticalCarrier of(Values values, double omega) {
        return new OpticalCarrier(
                omega,
                values.number(Placement.PHASE),
                values.number(Placement.ANGLE),
                0,
                (int) values.integer(COMPONENT) - 1);
    }

    OpticalCarrier elliptical(double other) {
        return new OpticalCarrier(omega, phase, angle, other, first);
    }

    int components() {
        return first + (Math.abs(Math.sin(angle)) < 1e-15 && ellipticity == 0 ? 1 : 2);
    }

    void add(Field field, int k, double time, double amplitude, double extraPhase) {
        Complex value = Complex.polar(amplitude, phase + extraPhase - omega * time);
        for (int c = first; c < components(); c++) {
            ComplexArray samples = field.component(c);
            double major = c == first ? Math.cos(angle) : Math.sin(angle);
            double minor = c == first ? -Math.sin(angle) : Math.cos(angle);
            samples.set(
                    k,
                    samples.get(k)
                            .plus(
                                    ellipticity == 0
                                            ? value.times(major)
                                            : value.times(new Complex(
                                                    major * Math.cos(ellipticity), minor * Math.sin(ellipticity)))));
        }
    }
}
