package org.kerrline.testkit;

import static org.kerrline.testkit.Findings.assertBroken;
import static org.kerrline.testkit.Findings.assertSound;
import static org.kerrline.testkit.Findings.spoiled;
import static org.kerrline.tests.Links.catalog;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.kerrline.planner.Catalog;

/** Each check of a source can fail. */
class SourceChecksTest {

    private static LightSource builtIn(String id) {
        return Catalog.find(catalog().sources(), id).orElseThrow();
    }

    private static LightSource emitting(String id, UnaryOperator<Emitter> change) {
        LightSource sound = builtIn(id);
        return spoiled(
                LightSource.class,
                sound,
                "emitter",
                arguments -> change.apply(sound.emitter((Values) arguments[0], (SourceContext) arguments[1])));
    }

    private static LightSource answering(String id, String method, Object answer) {
        return emitting(id, sound -> spoiled(Emitter.class, sound, method, _ -> answer));
    }

    private static LightSource adding(BiConsumer<Emitter, Field> adding) {
        return emitting(
                "pulse",
                sound -> spoiled(Emitter.class, sound, "addTo", field -> {
                    adding.accept(sound, (Field) field[0]);
                    return null;
                }));
    }

    private static LightSource claiming(String id, UnaryOperator<Footprint> change) {
        LightSource sound = builtIn(id);
        return spoiled(
                LightSource.class,
                sound,
                "footprint",
                arguments -> change.apply(sound.footprint((Values) arguments[0], (SourceContext) arguments[1])));
    }

    @Test
    void samplesMustBeFiniteRepeatableAndAdded() {
        AtomicInteger calls = new AtomicInteger();
        assertSound(adding(Emitter::addTo));
        assertBroken("is dark", adding((_, _) -> {}));
        assertBroken("NaN or infinity", adding((_, field) -> field.component(0).re()[0] = Double.NaN));
        assertBroken("the same samples", adding((_, field) -> field.component(0).re()[0] += calls.incrementAndGet()));
        assertBroken("adds to the field", adding((sound, field) -> {
            field.clear();
            sound.addTo(field);
        }));
        assertBroken(
                "keeps to its components",
                adding((_, field) -> field.component(field.components() - 1).re()[0] += 1));
    }

    @Test
    void theFootprintMustHoldTheLight() {
        assertBroken(
                "outside its time",
                claiming(
                        "pulse",
                        sound -> sound instanceof Footprint.Pulse(double time, double centre, double reach)
                                ? new Footprint.Pulse(time / 2, centre, reach)
                                : sound));
        assertBroken(
                "outside its band",
                claiming(
                        "pulse",
                        sound -> sound instanceof Footprint.Pulse(double time, double centre, double reach)
                                ? new Footprint.Pulse(time, centre, reach / 3)
                                : sound));
        assertBroken("outside its band", claiming("cw", _ -> new Footprint.Wave(0)));
        assertBroken("outside its band", claiming("cw", _ -> new Footprint.Periodic(1e-10, 1e11)));
    }

    @Test
    void whatAnEmitterSaysOfItselfMustBeTrue() {
        assertBroken("fillsWindow is false", answering("cw", "fillsWindow", false));
        assertBroken("does not fill the window", answering("pulse", "fillsWindow", true));
        assertBroken("from centre()", answering("cw", "centre", 0.0));
        assertBroken("at other frequencies", answering("pulse", "isMonochromatic", true));
        assertBroken(
                "stated size", answering("pulse", "pulseSize", Optional.of(new Emitter.PulseSize(1, 1e-12, 1e-12))));
        assertBroken(
                "exact solution starts",
                answering("pulse", "exactSolution", Optional.<Waveform>of((_, _, _) -> Complex.ONE)));
    }
}
