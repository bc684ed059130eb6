package org.kerrline.engine.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.soliton.Orbit;

/** One source of a plan. */
public sealed interface Emitter
        permits Emitter.Pulse, Emitter.Wave, Emitter.Solution, Emitter.Samples, Transmission, SolitonSource {
    /** How many components it fills. */
    int components();

    void addTo(Field field, Grid grid);

    /** Whether it launches managed solitons. */
    default boolean isManaged() {
        return false;
    }

    /** The managed solitons that it launches. Finding them takes time, once. */
    default List<Orbit> orbits(Grid grid) {
        return List.of();
    }

    /**
     * The carrier and polarisation of a pulse or a wave.
     *
     * @param omega from the grid's carrier
     * @param first the component from which the angle is measured, counted from 0
     */
    record Carrier(double omega, double phase, double angle, int first) {
        public Carrier(double omega, double phase, double angle) {
            this(omega, phase, angle, 0);
        }

        int components() {
            return first + (Math.abs(Math.sin(angle)) < 1e-15 ? 1 : 2);
        }

        void add(Field field, int k, double time, double amplitude, double extraPhase) {
            Complex value = Complex.polar(amplitude, phase + extraPhase - omega * time);
            for (int c = first; c < components(); c++) {
                ComplexArray samples = field.component(c);
                samples.set(k, samples.get(k).plus(value.times(c == first ? Math.cos(angle) : Math.sin(angle))));
            }
        }
    }

    /** The envelope of a pulse, against t/t₀. */
    enum Shape {
        GAUSSIAN(2 * Math.sqrt(Math.log(2)), Math.sqrt(Math.PI)),
        SECH(2 * Math.log(1 + Math.sqrt(2)), 2);

        private final double fwhm;
        private final double area;

        Shape(double fwhm, double area) {
            this.fwhm = fwhm;
            this.area = area;
        }

        /** FWHM/t₀. */
        public double fwhm() {
            return fwhm;
        }

        /** Energy/(P t₀). */
        public double area() {
            return area;
        }

        double amplitude(double x) {
            return this == SECH ? 1 / Math.cosh(x) : Math.exp(-x * x / 2);
        }
    }

    /** √P · shape(τ/t₀) · exp(−iCτ²/2t₀²), τ = t − delay. */
    record Pulse(Shape shape, double peakPower, double t0, double chirp, double delay, Carrier carrier)
            implements Emitter {
        @Override
        public int components() {
            return carrier.components();
        }

        @Override
        public void addTo(Field field, Grid grid) {
            for (int k = 0; k < grid.points(); k++) {
                double x = (grid.time(k) - delay) / t0;
                carrier.add(field, k, x * t0, Math.sqrt(peakPower) * shape.amplitude(x), -chirp * x * x / 2);
            }
        }
    }

    /** A continuous wave. */
    record Wave(double power, Carrier carrier) implements Emitter {
        @Override
        public int components() {
            return carrier.components();
        }

        @Override
        public void addTo(Field field, Grid grid) {
            for (int k = 0; k < grid.points(); k++) {
                carrier.add(field, k, grid.time(k), Math.sqrt(power), 0);
            }
        }
    }

    /** An exact solution of one fiber's equation. Two are equal if they come from the same fiber and values. */
    record Solution(FiberType fiber, String id, Values values, Waveform waveform) implements Emitter {
        @Override
        public int components() {
            return fiber.equation().components();
        }

        @Override
        public void addTo(Field field, Grid grid) {
            new Samples(at(0, grid)).addTo(field, grid);
        }

        /** The field after so much of the fiber. */
        public Field at(double z, Grid grid) {
            return waveform.sample(grid, components(), z);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Solution that
                    && fiber.equals(that.fiber)
                    && id.equals(that.id)
                    && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    /** Samples as they were given. */
    record Samples(Field samples) implements Emitter {
        /** A signal fills the window if its ends have this share of its mean power. */
        private static final double FILLING = 1e-2;

        @Override
        public int components() {
            return samples.components();
        }

        @Override
        public void addTo(Field field, Grid grid) {
            for (int c = 0; c < components(); c++) {
                ComplexArray sum = field.component(c);
                for (int k = 0; k < grid.points(); k++) {
                    sum.set(k, sum.get(k).plus(samples.component(c).get(k)));
                }
            }
        }

        boolean fillsWindow() {
            int points = samples.points();
            int edge = Math.max(1, points / 32);
            double ends = IntStream.range(0, edge)
                    .mapToDouble(k -> samples.power(k) + samples.power(points - 1 - k))
                    .sum();
            return ends / (2 * edge) > FILLING * samples.squaredNorm() / points;
        }
    }
}
