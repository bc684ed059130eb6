import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;

/** A model in one file. "kerrline plugin install Saturable.java" compiles, checks and installs it. */
public final class Saturable implements Model {
    private static final Parameter POWER =
            Parameter.quantity("Psat", "Saturation power", "W").above(0).required();
    private static final Description DESCRIPTION = Description.of(
                    "saturable", "Saturable Kerr effect", "Its index levels off.")
            .withEquation("∂A/∂z = LA + iγ|A|²A / (1 + |A|²/Psat)")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(Kerr.PARAMETERS)
            .withParameters(POWER);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** What the checks try, in normalized units. */
    @Override
    public List<Example> examples() {
        return List.of(Example.of("beta2=-1", "gamma=1", "Psat=2"));
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        return new Fiber(grid, Dispersion.of(values, grid, warnings), Kerr.gamma(values, grid), values.number(POWER));
    }

    private record Fiber(Grid grid, Dispersion dispersion, double gamma, double saturation) implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return dispersion.symbol(omega);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            FourierTransform transform = fourier.transform(grid.points());
            return (z, spectrum, result) -> {
                transform.toTime(spectrum, result);
                ComplexArray a = result.component(0);
                for (int k = 0; k < a.length(); k++) {
                    double turn = gamma * a.power(k) / (1 + a.power(k) / saturation);
                    double re = a.re()[k];
                    a.re()[k] = -turn * a.im()[k];
                    a.im()[k] = turn * re;
                }
                transform.toSpectrum(result, result);
            };
        }
    }
}
