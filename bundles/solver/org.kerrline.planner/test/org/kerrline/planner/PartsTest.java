package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sampled;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Preference;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Tag;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.results.Result;
import org.kerrline.tests.Fakes;
import org.kerrline.verification.CheckedRun;

/** Sources and integrators from plug-ins, and the tags that are short for the built-in parts. */
class PartsTest {
    private static final Parameter WIDTH =
            Parameter.quantity("width", "Width", "ps").required();

    /** A Gaussian of 1 W, fifty widths late and 1 THz to the blue. */
    private static final LightSource LATE = new LightSource() {
        @Override
        public Description description() {
            return Description.of("late", "Late", "Made by a test.").withParameters(WIDTH);
        }

        @Override
        public Emitter emitter(Values values, SourceContext context) {
            return Emitter.of(sampled(context.grid(), t -> {
                double x = t / values.number(WIDTH) - 50;
                return Complex.polar(Math.exp(-x * x / 2), -2 * Math.PI * 1e12 * t);
            }));
        }

        @Override
        public Footprint footprint(Values values, SourceContext context) {
            return new Footprint.Pulse(56 * values.number(WIDTH), 2 * Math.PI * 1e12, 6 / values.number(WIDTH));
        }
    };

    @Test
    void aPluginsSourceGetsAGridThatHoldsItAsItSpreads() {
        String source = "<source type='late'><param name='width' value='2 ps'/></source>";
        Plan plan = plan(Fakes.with(LATE), system(fiber("beta2=-20 ps^2/km") + source + span("1 km")));
        Result result = new CheckedRun(plan).run(Progress.NONE);
        assertEquals(List.of(), warnings(result));
        assertEquals(Math.sqrt(Math.PI) * 2 * PS, output(result).energy(), 1e-6 * PS);
        // The RMS width of a Gaussian is t0/√2 · √(1 + (β₂z/t0²)²).
        assertEquals(Math.sqrt(2 * 26.0) * PS, output(result).rmsWidth(), 1e-4 * PS);
    }

    @Test
    void aSourceOrAFormatThatIsMissingIsNamed() {
        assertContains("No source \"late\" is installed", refusal(system("<source type='late'/>")));
        assertContains(
                "No format \"pam9\" is installed", refusal(system("<transmitter format='pam9' symbolRate='1 GBd'/>")));
    }

    @Test
    void everyAttributeOfAShortTagIsDeclaredByItsPlugin() {
        for (Tag tag : Tag.values()) {
            Set<String> meant = Stream.concat(
                            Stream.of(Parts.describe(tag, catalog())),
                            catalog().formats().stream()
                                    .filter(_ -> tag == Tag.TRANSMITTER)
                                    .map(Contribution::description))
                    .flatMap(description -> description.parameters().stream())
                    .map(Parameter::key)
                    .collect(Collectors.toSet());
            assertEquals(
                    tag.description().parameters().stream().map(Parameter::key).collect(Collectors.toSet()),
                    meant,
                    tag.id());
        }
    }

    @Test
    void autoTakesAPluginThatClaimsTheLink() {
        Integrator honest = Catalog.find(catalog().integrators(), "rk4ip").orElseThrow();
        Integrator eager =
                new FixedStepIntegrator(
                        Description.of("eager", "Eager", "Made by a test.").withParameters(FixedSteps.PARAMETERS), 4) {
                    @Override
                    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                        return honest.stepper(values, equation, grid, fourier);
                    }

                    @Override
                    public Optional<Preference> preference(Workload workload) {
                        return Optional.of(new Preference(4, Map.of("steps", "77")))
                                .filter(_ -> workload.spans() == 1);
                    }
                };
        String link = normalized(
                64,
                20,
                "<solver integrator='auto'/>" + fiber("beta2=-1", "gamma=1")
                        + "<pulse shape='sech' peakPower='1' t0='1'/>@");
        assertEquals(
                77,
                run(plan(Fakes.with(eager), link.replace("@", span(1))))
                        .effort()
                        .steps());
        assertEquals(
                "etdrk4",
                plan(Fakes.with(eager), link.replace("@", span(1) + span(1)))
                        .setup()
                        .integrator());
    }
}
