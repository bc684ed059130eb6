package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.kerrline.tests.Links.custom;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.Constants;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.part.Symbol;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.Plan;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Result;
import org.kerrline.tests.Fakes;

/** What the contract for elements promises: a plug-in gets all that the built-in ones get. */
class ElementContractTest {
    private static final double PHOTON = Constants.PLANCK * Constants.SPEED_OF_LIGHT / 1550e-9;
    private static final String MILLIWATT = "<cw power='0 dBm'/>";

    /** G = 1 + 99/(1 + P/1 mW), with n_sp = 1.5. */
    private static final LumpedElement BOOSTER = Fakes.amplifier(
            "booster", (_, _) -> Transfer.byMeanPower(gain(100), light -> gain(1 + 99 / (1 + light.power() / 1e-3))));

    private static Response gain(double gain) {
        return Response.flat(Math.log(gain), 1.5 * (gain - 1) * PHOTON);
    }

    private static String link(String body) {
        return physical(16384, "16 ns", body);
    }

    private static double meanPower(Result result) {
        return result.last().field().squaredNorm() / result.grid().points();
    }

    @Test
    void aSaturatingNoisyAmplifierHasItsPowerAndOsnrInTheBudgetAndInTheRun() {
        String line = "<element type='booster'/><attenuator loss='20 dB'/><element type='booster'/>";
        Plan plan = plan(Fakes.with(BOOSTER), link(MILLIWATT + line));
        double first = 1 + 99 / 2.0;
        double second = 1 + 99 / (1 + first / 100);
        double power = 1e-3 * first / 100 * second;
        double density = 1.5 * PHOTON * ((first - 1) / 100 * second + second - 1);
        double osnr = 10 * Math.log10(power / (2 * density * 12.5e9));
        Budget budget = Budget.of(plan);
        assertEquals(power, Math.exp(budget.end().logPower()), 1e-12 * power);
        assertEquals(osnr, budget.end().levels().getFirst().osnr(), 1e-9);
        assertEquals(
                List.of(),
                budget.notes().stream().filter(note -> note.contains("booster")).toList());
        Result result = run(plan);
        Measurement measured = new Reception(budget, result).chosen(result.last());
        assertEquals(power, measured.power(), 2e-3 * power);
        // The floor is read from 3276 bins, which leaves it uncertain by 0.08 dB.
        assertEquals(osnr, measured.osnr(), 0.25);
        assertEquals(List.of(), warnings(result));
        assertSame(Symbol.AMPLIFIER, BOOSTER.symbol());
    }

    @Test
    void anAmplifierOfAPluginRestoresTheLossAndEndsThatOfTheNext() {
        LumpedElement half =
                Fakes.amplifier("half", (_, _) -> Transfer.byLoss(loss -> Transfer.linear(Response.flat(loss / 2, 0))));
        String line =
                "<attenuator loss='10 dB'/><element type='half'/><attenuator loss='3 dB'/><amplifier restoreLoss='true'/>";
        Plan plan = plan(Fakes.with(half), link(MILLIWATT + line));
        assertEquals(-5, Budget.of(plan).end().dBm(), 1e-9);
        assertEquals(1e-3 * Math.pow(10, -0.5), meanPower(run(plan)), 1e-15);
    }

    @Test
    void theGenericTagIsTheSameAsTheShortOne() {
        String longForm = "<element type='amplifier'><param name='gain' value='20 dB'/>"
                + "<param name='noiseFigure' value='5 dB'/></element>";
        Field expected = run(link(MILLIWATT + "<amplifier gain='20 dB' noiseFigure='5 dB'/>"))
                .last()
                .field();
        assertEquals(0, run(link(MILLIWATT + longForm)).last().field().relativeDistance(expected));
    }

    /** A quarter-wave plate at 45° makes circular light, half of which passes any polariser. Malus's law follows. */
    @ParameterizedTest
    @CsvSource({"plate, 0.125", "none, 0.1875"})
    void budgetAndRunFollowPolarisation(String first, double passed) {
        Jones polariser = Jones.diagonal(Complex.ONE, Complex.ZERO);
        Catalog catalog = Fakes.with(
                Fakes.jones("none", Jones.rotation(0)),
                Fakes.jones(
                        "plate", Jones.diagonal(Complex.ONE, new Complex(0, 1)).turned(Math.PI / 4)),
                Fakes.jones("at30", polariser.turned(Math.PI / 6)),
                Fakes.jones("at90", polariser.turned(Math.PI / 2)));
        String line = "<element type='" + first + "'/><element type='at30'/><element type='at90'/>";
        Plan plan = plan(catalog, physical(64, "1 ns", MILLIWATT + line));
        assertEquals(1e-3 * passed, Math.exp(Budget.of(plan).end().logPower()), 1e-15);
        assertEquals(1e-3 * passed, meanPower(run(plan)), 1e-15);
    }

    @Test
    void aPolariserTakesAwayHalfOfTheNoiseOnce() {
        Catalog catalog = Fakes.with(Fakes.jones("polariser", Jones.diagonal(Complex.ONE, Complex.ZERO)));
        String amplified = MILLIWATT + "<amplifier gain='20 dB' noiseFigure='5 dB'/>";
        ToDoubleFunction<String> osnr = body ->
                Budget.of(plan(catalog, link(body))).end().levels().getFirst().osnr();
        assertEquals(
                osnr.applyAsDouble(amplified) + 10 * Math.log10(2),
                osnr.applyAsDouble(amplified + "<element type='polariser'/>".repeat(2)),
                1e-9);
    }

    /** In a half-wave length of birefringent fiber, light at 45° turns to −45°. */
    @Test
    void theBudgetFollowsPolarisationThroughABirefringentFiber() {
        Catalog catalog = Fakes.with(
                Fakes.jones(
                        "polariser", Jones.diagonal(Complex.ONE, Complex.ZERO).turned(Math.PI / 4)),
                custom(_ -> new Equation() {
                    @Override
                    public int components() {
                        return 2;
                    }

                    @Override
                    public Complex linear(int component, double omega) {
                        return new Complex(0, component == 0 ? 0.5 : -0.5);
                    }

                    @Override
                    public NonlinearTerm nonlinearTerm(Fourier fourier) {
                        return (_, _, result) -> result.clear();
                    }
                }));
        String body = fiberOf("custom") + "<cw power='1' angle='45 deg'/>" + span(2) + "<element type='polariser'/>";
        assertEquals(
                Math.pow(Math.cos(1), 2),
                Math.exp(
                        Budget.of(plan(catalog, normalized(64, 10, body))).end().logPower()),
                1e-12);
    }

    @Test
    void anElementKnowsItsRoundAndEachRunHasItsOwnMemory() {
        List<String> seen = new ArrayList<>();
        Transfer remembering = new Transfer() {
            @Override
            public void apply(Field field, Passage passage) {
                throw new AssertionError("A run applies its own copy");
            }

            @Override
            public Transfer forOneRun() {
                AtomicInteger memory = new AtomicInteger(10);
                return (_, passage) -> seen.add(passage.round() + ":" + memory.getAndIncrement() + ":"
                        + Math.round(passage.repetitionRate().orElseThrow() / 1e9));
            }
        };
        Catalog catalog = Fakes.with(Fakes.element("memory", (_, _) -> remembering));
        String element = "<element type='memory'/>";
        Plan plan = plan(
                catalog,
                physical(
                        64, "1 ns", MILLIWATT + "<dispersionMap repeat='2'>" + element + "</dispersionMap>" + element));
        Simulation first = new Simulation(plan);
        first.run(Progress.NONE);
        Simulation second = new Simulation(plan);
        assertEquals(0, second.reuse(first));
        second.run(Progress.NONE);
        assertEquals(List.of("0:10:1", "1:11:1", "0:10:1", "0:10:1", "1:11:1", "0:10:1"), seen);
    }

    @Test
    void aMonitorChangesNoNoiseAndNoWaveplate() {
        String amplifier = "<amplifier gain='16 dB' noiseFigure='5 dB'/>";
        String fiber = fiberOf("manakov", "pmd=1 ps/√km", "loss=0.2 dB/km");
        String pumped = "<span fiber='F' length='20 km' ramanGain='3 dB'/>";
        String line = "@<dispersionMap repeat='2'>" + amplifier + "@" + span("80 km") + "@</dispersionMap>" + pumped;
        String link = physical(256, "1 ns", fiber + MILLIWATT + line);
        Field watched = run(link.replace("@", "<monitor/>")).last().field();
        assertEquals(
                0, watched.relativeDistance(run(link.replace("@", "")).last().field()));
    }
}
