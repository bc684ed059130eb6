package org.kerrline.testkit;

import static org.kerrline.testkit.Findings.assertBroken;
import static org.kerrline.testkit.Findings.assertSound;
import static org.kerrline.testkit.Findings.spoiled;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Table;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;
import org.kerrline.tests.Fakes;

/** Each check of an element can fail. */
class ElementChecksTest {

    private static final Response FLAT = Response.flat(1, 1e-18);

    private static LumpedElement element(Transfer transfer) {
        return Fakes.element("trial", (_, _) -> transfer);
    }

    /** It states one response, and applies another. */
    private static LumpedElement stating(Response stated, Response applied) {
        return element(spoiled(Transfer.class, Transfer.linear(applied), "response", _ -> Optional.of(stated)));
    }

    private static Response shaped(String method, Function<Object[], Object> answer) {
        return spoiled(Response.class, spoiled(Response.class, FLAT, "isFlat", _ -> false), method, answer);
    }

    @Test
    void gainPhaseJonesMatrixAndNoiseMustBeThoseApplied() {
        Response delayed = shaped("phase", omega -> 1e-13 * (double) omega[0]);
        Response turned = shaped("jones", _ -> Optional.<DoubleFunction<Jones>>of(_ -> Jones.rotation(0.3)));
        for (Response other : List.of(Response.flat(1.001, 1e-18), delayed, turned)) {
            assertSound(stating(other, other));
            assertBroken("weak light meets", stating(other, FLAT));
        }
        for (double density : new double[] {0, 0.9e-18, 1.1e-18}) {
            assertBroken("the noise has the stated density", stating(Response.flat(1, density), FLAT));
        }
    }

    @Test
    void aResponseMustAgreeWithItself() {
        Response delayed = spoiled(Response.class, FLAT, "phase", omega -> 1e-13 * (double) omega[0]);
        assertBroken("claims to be flat", element(Transfer.linear(delayed)));
        assertBroken("logGain is not", element(Transfer.linear(shaped("logGain", _ -> 2.0))));
        assertBroken("negative or NaN", element(Transfer.linear(Response.flat(0, -1))));
        assertBroken("not its weak response", element(Transfer.byMeanPower(FLAT, _ -> Response.flat(0, 0))));
        assertBroken(
                "has no response",
                element(spoiled(Transfer.class, Transfer.linear(FLAT), "response", _ -> Optional.empty())));
    }

    @Test
    void claimsOfLinearityMustHoldForStrongLight() {
        Transfer saturating = Transfer.byMeanPower(FLAT, light -> Response.flat(1 / (1 + light.power()), 1e-18));
        assertSound(element(saturating));
        LumpedElement linear =
                element(spoiled(Transfer.class, saturating, "linearity", _ -> Transfer.Linearity.LINEAR));
        assertBroken("strong light meets", linear);
        assertBroken(
                "strong light meets",
                element(spoiled(Transfer.class, saturating, "responseTo", _ -> Optional.of(FLAT))));
        Transfer wrong =
                spoiled(Transfer.class, Transfer.linear(FLAT), "response", _ -> Optional.of(Response.flat(2, 1e-18)));
        assertBroken(
                "after a loss, weak light", element(Transfer.byLoss(loss -> loss > 0 ? wrong : Transfer.linear(FLAT))));
    }

    /** Its gain falls with each pass. */
    private static Transfer tiring(AtomicInteger passes) {
        return (field, _) -> Pointwise.scale(1.0 / passes.incrementAndGet(), field.component(0));
    }

    @Test
    void runsMustNotShareAMemory() {
        AtomicInteger shared = new AtomicInteger();
        Transfer plain = tiring(shared);
        assertSound(element(spoiled(Transfer.class, plain, "forOneRun", _ -> tiring(new AtomicInteger()))));
        assertBroken("the seed alone decides", element(plain));
        assertBroken("each run has its own memory", element(spoiled(Transfer.class, plain, "forOneRun", _ -> {
            shared.set(0);
            return plain;
        })));
        assertBroken(
                "stay finite", element((field, _) -> Pointwise.scale(1 / field.squaredNorm(), field.component(0))));
    }

    /** Release 0.1.0 had no words for a response's noise, or for what becomes of a second component. */
    @Test
    void aNoisyPolariserOfTheFirstReleaseStillPasses() {
        assertSound(element(new Transfer() {
            public void apply(Field field, Passage passage) {
                Transfer.linear(FLAT).apply(field, passage);
                IntStream.range(1, field.components())
                        .forEach(c -> field.component(c).clear());
            }

            public Optional<Response> response() {
                return Optional.of(_ -> Math.E);
            }

            public double noiseDensity() {
                return 1e-18;
            }
        }));
    }

    @Test
    void aRequiredTableTakesItsExampleRows() {
        Parameter loss = Parameter.quantity("loss", "Loss", "dB").required();
        Parameter table =
                Parameter.table("curve", "Curve", Table.OPTICAL_FREQUENCY, loss).required();
        BiFunction<Values, Grid, Transfer> reading = (values, grid) ->
                Transfer.linear(omega -> Math.exp(-values.columns(table).at(loss, grid.carrier() + omega)));
        assertSound(Fakes.element("trial", reading, table.exampleRows(new double[] {1500, 1}, new double[] {1600, 3})));
        assertBroken("exampleRows", Fakes.element("trial", reading, table));
    }
}
