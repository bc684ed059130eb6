package org.kerrline.engine.plan;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.parameter.Values;

/** One element of a plan. Stages are values: equal ones do the same to equal fields. */
public sealed interface Stage {
    /** What messages and plots call it. */
    String label();

    default double length() {
        return 0;
    }

    /** The natural logarithm of the gain in power that weak light meets, at an angular frequency from the carrier. */
    default double logGain(double omega) {
        return 0;
    }

    /** The phase that weak light gains, with no jumps. For a fiber it is the mean over the components. */
    default double phase(double omega) {
        return 0;
    }

    /** The part of the loss that an amplifier restores, as a natural logarithm. */
    default double insertionLoss() {
        return -logGain(0);
    }

    /** A length of fiber. */
    record Span(String label, FiberType fiber, double length, Profile profile) implements Stage {
        public Span(String label, FiberType fiber, double length) {
            this(label, fiber, length, Profile.PLAIN);
        }

        /** The fiber between the connectors. */
        public Medium medium() {
            return new Medium(fiber, length, profile);
        }

        @Override
        public double logGain(double omega) {
            return medium().logGain(omega, length) - 2 * profile.connectorLoss();
        }

        @Override
        public double phase(double omega) {
            return medium().phase(omega, length);
        }
    }

    /**
     * A lumped amplifier.
     *
     * @param noise Fhν/2, or 0 for none
     * @param vacuum hν/2
     */
    record Amplifier(String label, GainControl control, GainShape shape, double noise, double vacuum) implements Stage {
        /** The same amplifier, held at this natural logarithm of its gain. */
        public Amplifier at(double logGain) {
            return with(new GainControl.Fixed(logGain));
        }

        /** Whether the gain depends on the light. */
        public boolean followsPower() {
            return switch (control) {
                case GainControl.Fixed _ -> false;
                case GainControl.Restoring restoring -> Double.isFinite(restoring.saturationPower());
                case GainControl.Saturating _, GainControl.Levelling _ -> true;
            };
        }

        Amplifier with(GainControl other) {
            return new Amplifier(label, other, shape, noise, vacuum);
        }

        @Override
        public double logGain(double omega) {
            return control.smallSignal() + shape.logGain(omega);
        }

        /** The spontaneous emission in each component, (FG − 1)hν/2, in W/Hz. */
        public double noiseDensity(double omega) {
            return noise == 0 ? 0 : Math.max(0, noise * Math.exp(logGain(omega)) - vacuum);
        }
    }

    /** A flat loss, as a natural logarithm. */
    record Attenuator(String label, double loss) implements Stage {
        @Override
        public double logGain(double omega) {
            return -loss;
        }
    }

    /**
     * A band-pass filter, in angular frequencies from the carrier.
     *
     * @param order of the Gaussian; infinite for a rectangle
     */
    record Filter(String label, double centre, double bandwidth, double order, double insertionLoss) implements Stage {
        @Override
        public double logGain(double omega) {
            double offset = Math.abs(2 * (omega - centre) / bandwidth);
            // A bin on the edge gets half the power at any order, whichever side rounding puts it on.
            double exponent = Math.abs(offset - 1) < 1e-9 ? 1 : Math.pow(offset, 2 * order);
            return -Math.log(2) * exponent - insertionLoss;
        }
    }

    /** Dispersion of second and third order, with no length. */
    record Compensator(String label, double gdd, double tod, double loss) implements Stage {
        @Override
        public double logGain(double omega) {
            return -loss;
        }

        @Override
        public double phase(double omega) {
            return (gdd / 2 + tod * omega / 6) * omega * omega;
        }
    }

    /** A place where the field is kept. */
    record Monitor(String label) implements Stage {}

    /** An element from a plug-in. Two are equal if they come from the same plug-in and values. */
    record Contributed(String label, LumpedElement type, Values values, Transfer transfer) implements Stage {
        @Override
        public double logGain(double omega) {
            return transfer.response().map(known -> Math.log(known.gain(omega))).orElse(0.0);
        }

        @Override
        public double phase(double omega) {
            return transfer.response().map(known -> known.phase(omega)).orElse(0.0);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Contributed that
                    && label.equals(that.label)
                    && type == that.type
                    && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            return label.hashCode();
        }
    }

    /** Stages that repeat. They are never unrolled in memory. Walk them for their gain and phase. */
    record Repeat(String label, long count, List<Stage> body) implements Stage {
        public Repeat {
            body = List.copyOf(body);
        }

        @Override
        public double length() {
            return count * body.stream().mapToDouble(Stage::length).sum();
        }

        /** How many stages light passes through. It is a double, as nested counts could overflow a long. */
        public double passes() {
            return passes(_ -> true);
        }

        /** How many of the stages that light passes through are of some kind. */
        public double passes(Predicate<Stage> kind) {
            return count
                    * body.stream()
                            .mapToDouble(stage ->
                                    stage instanceof Repeat inner ? inner.passes(kind) : kind.test(stage) ? 1 : 0)
                            .sum();
        }

        /** Each stage that light reaches, once, leaving out the repeats themselves. */
        public Stream<Stage> distinct() {
            return count == 0
                    ? Stream.empty()
                    : body.stream()
                            .flatMap(stage -> stage instanceof Repeat inner ? inner.distinct() : Stream.of(stage));
        }

        /** The fibers that light reaches, in the order in which it first does. */
        public List<FiberType> fibers() {
            return distinct()
                    .flatMap(stage -> stage instanceof Span span ? Stream.of(span.fiber()) : Stream.empty())
                    .distinct()
                    .toList();
        }

        /** The most components that the field has on its way, if it begins with so many. */
        public int components(int launched) {
            return fibers().stream()
                    .mapToInt(fiber -> fiber.equation().components())
                    .reduce(launched, Math::max);
        }

        /** The fibers, and again each one that varies along a span, with the equation that an integrator then meets. */
        public List<FiberType> media() {
            Stream<FiberType> varying = distinct()
                    .flatMap(stage -> stage instanceof Span span
                                    && span.length() > 0
                                    && span.profile().varies()
                            ? Stream.of(span.fiber().with(span.medium().section(0, span.length())))
                            : Stream.<FiberType>empty());
            return Stream.concat(fibers().stream(), varying).toList();
        }

        /**
         * Visits the stages in the order in which light meets them, until the visitor returns false. An amplifier that
         * restores the loss comes with its gain worked out, which may differ from one round to the next.
         */
        public boolean walk(Predicate<Stage> visitor) {
            return visit(distinct().anyMatch(LossRestorer::concerns) ? new LossRestorer(visitor) : visitor);
        }

        private boolean visit(Predicate<Stage> visitor) {
            for (long round = passes() == 0 ? count : 0; round < count; round++) {
                for (Stage stage : body) {
                    if (!(stage instanceof Repeat inner ? inner.visit(visitor) : visitor.test(stage))) {
                        return false;
                    }
                }
            }
            return true;
        }
    }
}
