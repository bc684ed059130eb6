import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.RealFilter;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.fft.jtransforms.JTransformsProvider;
import org.kerrline.fft.vector.VectorProvider;
import org.kerrline.integrator.rk4ip.cqe.Rk4ipCqe;
import org.kerrline.model.gnlse.Gnlse;
import org.kerrline.model.manakov.Manakov;
import org.kerrline.planner.Catalog;

/** Prints the microseconds of warm kernels, for the benchmark "speed". Each is the best of many rounds. */
public final class Kernels {
    private static final long ROUND_NANOS = 300_000_000;

    /** They outlast the time in which scalar code may stand in on small grids. */
    private static final int WARM_UP_ROUNDS = 12;

    private Kernels() {}

    /** @param arguments "step"; or else "manakov" or a provider's id, and the exponents of the sizes */
    public static void main(String[] arguments) {
        if (arguments[0].equals("step")) {
            step(new VectorProvider());
            return;
        }
        if (arguments[0].equals("manakov")) {
            Arrays.stream(arguments)
                    .skip(1)
                    .forEach(exponent -> System.out.println(manakovStep(1 << Integer.parseInt(exponent))));
            return;
        }
        FourierProvider fourier = arguments[0].equals("vector") ? new VectorProvider() : new JTransformsProvider();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            transform(fourier, 1 << 12 + round % 3);
        }
        for (int k = 1; k < arguments.length; k++) {
            System.out.println(transform(fourier, 1 << Integer.parseInt(arguments[k])));
        }
    }

    private static double best(Runnable work) {
        long least = Long.MAX_VALUE;
        long end = System.nanoTime() + ROUND_NANOS;
        for (int round = 0; round < 5 || System.nanoTime() < end; round++) {
            long start = System.nanoTime();
            work.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return least / 1e3;
    }

    private static double transform(FourierProvider fourier, int points) {
        FourierTransform transform = fourier.transform(points);
        ComplexArray samples = ComplexArray.of(points, k -> Complex.polar(1, 0.1 * k * k));
        return best(() -> {
                    transform.toSpectrum(samples, samples);
                    transform.toTime(samples, samples);
                })
                / 2;
    }

    private static Stepper stepper(Model model, Map<String, String> fiber, Grid grid, Fourier fourier) {
        Equation equation = model.equation(
                Values.of(model.description().parameters(), fiber, UnitSystem.PHYSICAL), grid, (_, _) -> {});
        Rk4ipCqe method = new Rk4ipCqe();
        return method.stepper(
                Values.of(method.description().parameters(), Map.of(), UnitSystem.PHYSICAL), equation, grid, fourier);
    }

    private static Fourier only(FourierProvider provider) {
        return new Catalog(List.of(provider));
    }

    /** One RK4IP-CQE step of two polarisations. */
    private static double manakovStep(int points) {
        Grid grid = Grid.physical(points, points * 1e-12, 1550e-9);
        Stepper stepper = stepper(
                new Manakov(), Map.of("D", "17 ps/(nm km)", "gamma", "1.3 1/(W km)"), grid, only(new VectorProvider()));
        ComplexArray pulse = ComplexArray.of(points, k -> new Complex(0.1 / Math.cosh(grid.time(k) / 6e-12), 0));
        stepper.start(new Field(List.of(pulse, pulse)), 1e9);
        return best(stepper::step);
    }

    /** A quarter of an RK4IP-CQE step of the GNLSE with Raman scattering and self-steepening, and then its transforms. */
    private static void step(FourierProvider provider) {
        Fourier fourier = only(provider);
        Grid grid = Grid.physical(8192, 12.5e-12, 835e-9);

        Map<String, String> fiber = Map.of(
                "beta2", "-11.83 ps^2/km", "gamma", "0.11 1/(W m)", "raman", "blow-wood", "selfSteepening", "true");
        Stepper stepper = stepper(new Gnlse(), fiber, grid, fourier);
        ComplexArray pulse =
                ComplexArray.of(grid.points(), k -> new Complex(20 / Math.cosh(grid.time(k) / 28.4e-15), 0));
        stepper.start(new Field(List.of(pulse)), 1e3);
        FourierTransform transform = fourier.transform(grid.points());
        double[] power = pulse.re().clone();
        RealFilter filter = transform.realFilter(ComplexArray.of(grid.points(), _ -> Complex.ONE));
        double share = 0;
        double transforms = 0;
        for (int round = 0; round < 6; round++) {
            share = best(() -> {
                        for (int step = 0; step < 20; step++) {
                            stepper.step();
                        }
                    })
                    / 80;
            transforms = best(() -> {
                        for (int evaluation = 0; evaluation < 80; evaluation++) {
                            transform.toTime(pulse, pulse);
                            filter.apply(power);
                            transform.toSpectrum(pulse, pulse);
                        }
                    })
                    / 80;
        }
        System.out.printf(Locale.ROOT, "%f%n%f%n", share, transforms);
    }
}
