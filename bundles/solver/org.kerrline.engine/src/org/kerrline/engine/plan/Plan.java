package org.kerrline.engine.plan;

import java.util.List;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.parameter.Values;
import org.kerrline.results.Provenance;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;

/**
 * All that a run needs, with no tie to the document.
 *
 * @param receiver the values of {@code <receiver>}, which has no effect on the run
 * @param warnings what was already doubtful before the run
 */
public record Plan(
        Setup setup,
        Launch launch,
        Stage.Repeat line,
        Values receiver,
        Method method,
        Fourier fourier,
        List<Warning> warnings,
        Origin origin) {

    /** The integrator with its values. */
    public record Method(Integrator integrator, Values values) {
        /** Whether it can advance this fiber. */
        public boolean suits(FiberType fiber) {
            return integrator.needs(values).stream()
                            .allMatch(need -> fiber.equation().capability(need).isPresent())
                    && integrator
                            .objection(values, fiber.equation(), fiber.grid())
                            .isEmpty();
        }
    }

    public Plan {
        warnings = List.copyOf(warnings);
    }

    public Grid grid() {
        return setup.grid();
    }

    /** What a saved result records of this plan. */
    public Provenance provenance() {
        return origin.provenance(this);
    }

    /** For a run of some of its stages, with other random numbers. */
    public Plan along(Stage.Repeat part, long seed) {
        Setup changed = new Setup(
                setup.name(), grid(), part.length(), setup.repetitionRate(), setup.integrator(), setup.fourier(), seed);
        return new Plan(changed, launch, part, receiver, method, fourier, List.of(), origin);
    }

    /** The same link under another integrator, which must suit its fibers. */
    public Plan withMethod(Method other) {
        String id = other.integrator().description().id();
        Setup changed = new Setup(
                setup.name(), grid(), setup.length(), setup.repetitionRate(), id, setup.fourier(), setup.seed());
        return new Plan(changed, launch, line, receiver, other, fourier, warnings, origin);
    }
}
