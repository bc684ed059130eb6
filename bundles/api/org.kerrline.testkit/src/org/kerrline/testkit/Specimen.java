package org.kerrline.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.space.SpatialEquation;
import org.kerrline.numerics.space.SpatialModel;

/** The suite's own model, so that an integrator can be checked with none installed: the NLS and the Manakov system, on any axes. */
final class Specimen implements Model {
    private static final Parameter COMPONENTS =
            Parameter.integer("components", "Components").byDefault(1);
    private static final Description DESCRIPTION = Description.of("nls", "NLS", "The nonlinear Schrödinger equation.")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(COMPONENTS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        return new Nls(grid, Dispersion.of(values, grid, warnings), (int) values.integer(COMPONENTS));
    }

    @Override
    public List<ExactSolution> solutions() {
        return List.of(ExactSolution.of(Solitons.BRIGHT, Nls.class, Nls::soliton));
    }

    @Override
    public List<Example> examples() {
        return List.of(Example.of("beta2=-1"), Example.of("beta2=-1", "loss=0.3", "components=2"));
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return Optional.empty();
    }

    /** An integrator takes every periodic grid unless it objects, so it is tried on two axes too. */
    @Override
    public List<Grid> exampleGrids() {
        return Stream.concat(Model.super.exampleGrids().stream(), SpatialModel.squares(Boundary.DIRICHLET).stream())
                .toList();
    }

    private record Nls(Grid grid, Dispersion dispersion, int components)
            implements Equation, ConservedQuantity, KerrMedium, LocalPotential {
        @Override
        public Complex linear(int component, double omega) {
            return dispersion.symbol(omega);
        }

        @Override
        public Complex linear(int component, double[] wavenumbers) {
            return linear(component, Math.sqrt(SpatialEquation.squared(wavenumbers)));
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return PotentialField.term(this, components, fourier.transform(grid));
        }

        @Override
        public double gamma() {
            return 1;
        }

        @Override
        public boolean isCommon() {
            return true;
        }

        @Override
        public void potential(double[][] from, double[][] to, double[][] result) {
            Arrays.fill(result[0], 0);
            for (int c = 0; c < components; c++) {
                Pointwise.addScaled(result[0], 0.5, from[c], result[0]);
                Pointwise.addScaled(result[0], 0.5, to[c], result[0]);
            }
        }

        Waveform soliton(Values values) {
            dispersion.requireLosslessUpTo(2);
            return Solitons.ofKerr(grid, dispersion.beta(2), gamma()).bright(values);
        }
    }
}
