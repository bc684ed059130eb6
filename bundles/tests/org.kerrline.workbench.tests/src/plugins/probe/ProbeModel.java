package plugins.probe;

import java.util.concurrent.locks.LockSupport;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/**
 * The model of the plug-in that PluginWindowTest packs. There it has another class loader, so the test steers it
 * through system properties.
 */
public final class ProbeModel implements Model {
    /** While this is "hold" or "stuck", steps or the activation wait, deaf to interrupts. With "throw", steps throw. */
    public static final String MODE = "probe.mode";

    /** Set once it waits. */
    public static final String WAITING = "probe.waiting";

    private static final Description DESCRIPTION = Description.of("probe", "Probe fiber", "Leaves light as it is.")
            .withParameters(Parameter.number("knob", "Knob").byDefault(1));

    public ProbeModel() {
        waitWhile("stuck");
    }

    private static void waitWhile(String mode) {
        while (mode.equals(System.getProperty(MODE))) {
            System.setProperty(WAITING, "true");
            Thread.interrupted();
            LockSupport.parkNanos(10_000_000);
        }
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        return new Idle();
    }

    record Idle() implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return Complex.ZERO;
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return (z, spectrum, result) -> {
                waitWhile("hold");
                new Late(result).finish();
            };
        }
    }

    /** Is loaded only after the wait, by when the plug-in may have been removed. */
    record Late(Field result) {
        void finish() {
            if ("throw".equals(System.getProperty(MODE))) {
                throw new IllegalStateException("as asked");
            }
            result.component(0).clear();
        }
    }
}
