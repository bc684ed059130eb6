package org.kerrline.element.shotnoise;

import java.util.Optional;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** The usual stand-in for quantum noise in a classical simulation, which seeds modulation instability. */
@Component
public final class ShotNoise implements LumpedElement {
    private static final Parameter PHOTONS = Parameter.number("photons", "Photons per mode")
            .byDefault(1)
            .atLeast(0)
            .help("The energy that each frequency of each component gains, in photons of that frequency.");

    private static final Description DESCRIPTION = Description.of(
                    "shot-noise", "Shot noise", "Adds one photon of random phase to each mode. Put it first in a link.")
            .withEquation("Ã(ω) → Ã(ω) + √(ħω/window) · exp(iφ)")
            .withCitation("Dudley, Genty and Coen, Rev. Mod. Phys. 78, 1135 (2006)")
            .withParameters(PHOTONS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        if (grid.units() != UnitSystem.PHYSICAL) {
            throw new ParameterException(
                    PHOTONS, "A normalized link has no photons. Remove the shot noise, or use physical units.");
        }

        return new Photons(grid, values.number(PHOTONS));
    }

    private record Photons(Grid grid, double count) implements Transfer {
        /** No mode lies below zero frequency. */
        private double energy(double omega) {
            return count * Constants.PLANCK * Math.max(0, grid.carrier() + omega) / (2 * Math.PI);
        }

        @Override
        public void apply(Field field, Passage passage) {
            double[] omegas = passage.transform().omegas(grid);
            int points = omegas.length;
            for (int c = 0; c < field.components(); c++) {
                // Drawn in rising frequency, so that the noise does not depend on a provider's order of bins.
                double[] phases =
                        passage.random().doubles(points, 0, 2 * Math.PI).toArray();
                ComplexArray noise = ComplexArray.of(
                        points,
                        bin -> Complex.polar(
                                Math.sqrt(energy(omegas[bin]) / grid.window()),
                                phases[passage.transform().harmonic(bin) + points / 2]));
                passage.transform().toTime(noise, noise);
                ComplexArray samples = field.component(c);
                for (int k = 0; k < points; k++) {
                    samples.set(k, samples.get(k).plus(noise.get(k)));
                }
            }
        }

        @Override
        public Optional<Response> response() {
            return Optional.of(new Response() {
                @Override
                public double gain(double omega) {
                    return 1;
                }

                @Override
                public double noiseDensity(double omega) {
                    return energy(omega);
                }
            });
        }

        @Override
        public Linearity linearity() {
            return Linearity.LINEAR;
        }
    }
}
