package org.kerrline.api.element;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.kerrline.api.field.Field;

/**
 * What one lumped element does to light. It is immutable: many runs may use it at once. An element that {@link #linear} or
 * {@link #byMeanPower} can express is stated once, and the run, the budget and the receivers all follow that statement.
 */
@FunctionalInterface
public interface Transfer {
    /** How far {@link #response} holds for strong light. */
    enum Linearity {
        /** For any light. */
        LINEAR,
        /** Any light meets {@link Transfer#responseTo} its mean. */
        MEAN_POWER,
        /** For weak light only. After such a gain the budget gives no powers. */
        NONLINEAR
    }

    /** Changes the field in place. It comes and leaves as samples in time, with any number of components. */
    void apply(Field field, Passage passage);

    /**
     * What weak light meets. The link budget, amplifiers that restore the loss and a receiver's compensation count on it.
     * Without it they take the element as transparent, and the budget says so.
     */
    default Optional<Response> response() {
        return Optional.empty();
    }

    /**
     * The highest density, in W/Hz in one component, of noise that it adds and that its response does not state. So much at
     * the edges of a grid is no fault. The OSNR counts only {@link Response#noiseDensity}.
     */
    default double noiseDensity() {
        return 0;
    }

    default Linearity linearity() {
        return Linearity.NONLINEAR;
    }

    /** What this light meets, if that depends on the {@link Linearity#MEAN_POWER}. */
    default Optional<Response> responseTo(MeanLight light) {
        return response();
    }

    /**
     * An amplifier as it is set at one place of the line.
     *
     * @param loss the net insertion loss since the amplifier before, or since the input, as a natural logarithm
     */
    default Transfer afterLoss(double loss) {
        return this;
    }

    /**
     * What one run applies, each time that light comes to this element. An element with a memory, such as of its inversion
     * in the round before, returns a new transfer that holds it and serves one thread.
     */
    default Transfer forOneRun() {
        return this;
    }

    /** What it sends into the fibers beside it. */
    default List<Pump> pumps() {
        return List.of();
    }

    /** What it makes of a map that it ends. */
    default Optional<Junction> junction() {
        return Optional.empty();
    }

    /** An element that does nothing but what its response says. */
    static Transfer linear(Response response) {
        return new LinearTransfer(response);
    }

    /**
     * An element that is linear within the window, and is set by the mean power, as a slowly saturating amplifier is.
     *
     * @param weak its response to no light
     */
    static Transfer byMeanPower(Response weak, Function<MeanLight, Response> response) {
        return new Transfer() {
            @Override
            public void apply(Field field, Passage passage) {
                linear(response.apply(passage.light())).apply(field, passage);
            }

            @Override
            public Optional<Response> response() {
                return Optional.of(weak);
            }

            @Override
            public Linearity linearity() {
                return Linearity.MEAN_POWER;
            }

            @Override
            public Optional<Response> responseTo(MeanLight light) {
                return Optional.of(response.apply(light));
            }
        };
    }

    /**
     * An amplifier that is set by the loss before it. Its element must say that it {@link LumpedElement#isAmplifier}.
     *
     * @param forLoss as {@link #afterLoss}
     */
    static Transfer byLoss(DoubleFunction<Transfer> forLoss) {
        Transfer unset = forLoss.apply(0);
        return new Transfer() {
            @Override
            public void apply(Field field, Passage passage) {
                unset.apply(field, passage);
            }

            @Override
            public Optional<Response> response() {
                return unset.response();
            }

            @Override
            public Linearity linearity() {
                return unset.linearity();
            }

            @Override
            public Optional<Response> responseTo(MeanLight light) {
                return unset.responseTo(light);
            }

            @Override
            public Transfer afterLoss(double loss) {
                return forLoss.apply(loss);
            }
        };
    }
}
