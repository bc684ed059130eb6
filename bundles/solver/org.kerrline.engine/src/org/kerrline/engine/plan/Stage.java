package org.kerrline.engine.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Pump;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.model.GainMedium;
import org.kerrline.api.parameter.Values;

/** One element of a plan. Stages are values: equal ones do the same to equal fields. */
public sealed interface Stage {

    /** What it sends into the fibers beside it. */
    default List<Pump> pumps() {
        return this instanceof Lumped element ? element.transfer().pumps() : List.of();
    }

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

    /** Whether it is a length of fiber whose gain follows the mean power. */
    default boolean isDoped() {
        return this instanceof Span span
                && span.length() > 0
                && span.fiber().gain().isPresent();
    }

    /** The components that it gives the field at least. */
    default int components() {
        return 1;
    }

    /** A length of fiber. */
    record Span(String label, FiberType fiber, double length, Profile profile) implements Stage {
        public Span(String label, FiberType fiber, double length) {
            this(label, fiber, length, Profile.PLAIN);
        }

        @Override
        public int components() {
            return fiber.equation().components();
        }

        public Span with(Profile other) {
            return new Span(label, fiber, length, other);
        }

        /**
         * With the gain that some light leaves it.
         *
         * @param seen as for {@link GainMedium#saturate}
         * @throws UnsolvedSpan if there is no solution
         */
        public Span saturated(double[] omegas, List<GainMedium.Spectrum> seen) {
            return with(profile.with(fiber.gain()
                    .orElseThrow()
                    .saturate(length, omegas, seen)
                    .orElseThrow(() -> UnsolvedSpan.ofGain(label))));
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

    /** A place where the field is kept. */
    record Monitor(String label) implements Stage {}

    /** An element of no length. Two are equal if they come from the same plug-in and values, and restore the same loss. */
    final class Lumped implements Stage {
        private static final Response TRANSPARENT = Response.flat(0, 0);

        private final String label;
        private final LumpedElement type;
        private final Values values;
        private final Transfer transfer;
        private final Response weak;
        private final double restored;
        private final Lumped declared;
        private final int hash;

        public Lumped(String label, LumpedElement type, Values values, Transfer transfer) {
            this(label, type, values, transfer, 0, null);
        }

        private Lumped(
                String label,
                LumpedElement type,
                Values values,
                Transfer transfer,
                double restored,
                @Nullable Lumped declared) {
            this.label = label;
            this.type = type;
            this.values = values;
            this.transfer = transfer;
            this.restored = restored;
            this.declared = declared == null ? this : declared;
            weak = transfer.response().orElse(TRANSPARENT);
            hash = Objects.hash(label, values, restored);
        }

        @Override
        public String label() {
            return label;
        }

        public LumpedElement type() {
            return type;
        }

        public Transfer transfer() {
            return transfer;
        }

        /** What weak light meets. An element that does not say is taken as transparent. */
        public Response weak() {
            return weak;
        }

        /** The stage in the line that this one is a setting of. Its identity stands for the element's place in the link. */
        public Lumped declared() {
            return declared;
        }

        /** The same element as light meets it on another way. */
        public Lumped with(Transfer other) {
            return new Lumped(label, type, values, other);
        }

        /** An amplifier as it is set after a loss; itself if that does not matter to it. */
        Lumped afterLoss(double loss) {
            Transfer set = transfer.afterLoss(loss);
            return set == transfer ? this : new Lumped(label, type, values, set, loss, declared);
        }

        /** An amplifier as it is set if the light has lost this much more than the stages before it state. */
        public Lumped afterFurtherLoss(double loss) {
            return loss == 0 || !LossRestorer.concerns(declared) ? this : declared.afterLoss(restored + loss);
        }

        /** Held at what some light met.  It equals no other stage. */
        public Lumped heldAt(Response met) {
            return new Lumped(label, type, values, Transfer.linear(met), Double.NaN, declared);
        }

        /** Whether it is the outcome of {@link #heldAt}. */
        public boolean isHeld() {
            return Double.isNaN(restored);
        }

        public boolean followsPower() {
            return transfer.linearity() == Transfer.Linearity.MEAN_POWER;
        }

        @Override
        public double logGain(double omega) {
            return weak.logGain(omega);
        }

        @Override
        public double phase(double omega) {
            return weak.phase(omega);
        }

        @Override
        public double insertionLoss() {
            return weak.insertionLoss();
        }

        @Override
        public int components() {
            return weak.jones().isPresent() ? 2 : 1;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this
                    || other instanceof Lumped that
                            && label.equals(that.label)
                            && type == that.type
                            && restored == that.restored
                            && values.equals(that.values);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /**
     * Stages that repeat. They are never unrolled in memory. Walk them for their gain and phase.
     *
     * @param loop if its ends are joined. It is then passed once: that is the last round trip, or the beam that meets the stages in order.
     */
    record Repeat(String label, long count, List<Stage> body, Optional<Loop> loop) implements Stage {
        public Repeat(String label, long count, List<Stage> body) {
            this(label, count, body, Optional.empty());
        }

        /** The maps in it whose ends are joined, itself included, the outer ones first. */
        public Stream<Repeat> loops() {
            return count == 0
                    ? Stream.empty()
                    : Stream.concat(
                            loop.stream().map(_ -> this),
                            body.stream()
                                    .flatMap(stage -> stage instanceof Repeat inner ? inner.loops() : Stream.empty()));
        }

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

        /** Each element of no length that light reaches, once. */
        public Stream<Lumped> lumped() {
            return distinct().filter(Lumped.class::isInstance).map(Lumped.class::cast);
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
            return distinct().mapToInt(Stage::components).reduce(launched, Math::max);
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
            return visit(lumped().anyMatch(LossRestorer::concerns) ? new LossRestorer(visitor) : visitor);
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
