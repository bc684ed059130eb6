package org.kerrline.numerics.formula;

import java.util.List;
import java.util.Locale;

/**
 * What a formula can do to the complex numbers on its stack. This list is all that it can do.
 *
 * @hidden for Kerrline itself
 */
public enum Operation {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    NEGATE,
    SQRT,
    EXP,
    LN,
    SIN,
    COS,
    TAN,
    SINH,
    COSH,
    TANH,
    SECH,
    ATAN,
    ABS,
    ARG,
    RE,
    IM,
    CONJ,
    STEP;

    /** Whole powers up to this are products, which keeps real numbers real. */
    private static final int MOST_FACTORS = 16;

    /** Beyond this argument cosh overflows, where tanh and sech have long reached their limits. */
    private static final double FAR = 350;

    /** Those that are called by name. */
    static List<Operation> functions() {
        return List.of(values()).subList(SQRT.ordinal(), values().length);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    int operands() {
        return ordinal() <= POWER.ordinal() ? 2 : 1;
    }

    /** The first operand is at {@code at} and {@code at + 1}, the second follows it, and the result replaces the first. */
    public void apply(double[] stack, int at) {
        double x = stack[at];
        double y = stack[at + 1];
        switch (this) {
            case PLUS -> set(stack, at, x + stack[at + 2], y + stack[at + 3]);
            case MINUS -> set(stack, at, x - stack[at + 2], y - stack[at + 3]);
            case TIMES -> multiply(stack, at, stack[at + 2], stack[at + 3]);
            case OVER -> divide(stack, at, stack[at + 2], stack[at + 3]);
            case POWER -> power(stack, at, stack[at + 2], stack[at + 3]);
            // From zero, since a negative zero would put a negative number below the branch cut.
            case NEGATE -> set(stack, at, 0 - x, 0 - y);
            case SQRT -> root(stack, at, x, y);
            case EXP -> polar(stack, at, Math.exp(x), y);
            case LN -> set(stack, at, Math.log(Math.hypot(x, y)), Math.atan2(y + 0.0, x));
            case SIN -> set(stack, at, Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y));
            case COS -> set(stack, at, Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y));
            case TAN -> {
                tanh(stack, at, y, x);
                set(stack, at, stack[at + 1], stack[at]);
            }
            case SINH -> set(stack, at, Math.sinh(x) * Math.cos(y), y == 0 ? 0 : Math.cosh(x) * Math.sin(y));
            case COSH -> set(stack, at, Math.cosh(x) * Math.cos(y), y == 0 ? 0 : Math.sinh(x) * Math.sin(y));
            case TANH -> tanh(stack, at, x, y);
            case SECH -> {
                set(stack, at, Math.abs(x) > 2 * FAR ? 0 : 1, 0);
                double near = Math.clamp(x, -2 * FAR, 2 * FAR);
                divide(stack, at, Math.cosh(near) * Math.cos(y), Math.sinh(near) * Math.sin(y));
            }
            case ATAN -> set(stack, at, y == 0 ? Math.atan(x) : Double.NaN, 0);
            case ABS -> set(stack, at, Math.hypot(x, y), 0);
            case ARG -> set(stack, at, Math.atan2(y + 0.0, x), 0);
            case RE -> set(stack, at, x, 0);
            case IM -> set(stack, at, y, 0);
            case CONJ -> set(stack, at, x, 0 - y);
            case STEP -> set(stack, at, (1 + Math.signum(x)) / 2, 0);
        }
    }

    private static void set(double[] stack, int at, double re, double im) {
        stack[at] = re;
        stack[at + 1] = im;
    }

    private static void polar(double[] stack, int at, double modulus, double phase) {
        set(stack, at, phase == 0 ? modulus : modulus * Math.cos(phase), phase == 0 ? 0 : modulus * Math.sin(phase));
    }

    private static void multiply(double[] stack, int at, double u, double v) {
        double x = stack[at];
        double y = stack[at + 1];
        set(stack, at, x * u - y * v, y == 0 && v == 0 ? 0 : x * v + y * u);
    }

    private static void divide(double[] stack, int at, double u, double v) {
        double size = v == 0 ? u : Math.hypot(u, v);
        if (v != 0) {
            multiply(stack, at, u / size, -v / size);
        }
        set(stack, at, stack[at] / size, stack[at + 1] == 0 ? 0 : stack[at + 1] / size);
    }

    private static void root(double[] stack, int at, double x, double y) {
        if (y == 0) {
            set(stack, at, Math.sqrt(Math.max(x, 0)), Math.sqrt(Math.max(0 - x, 0)));
        } else {
            polar(stack, at, Math.sqrt(Math.hypot(x, y)), Math.atan2(y, x) / 2);
        }
    }

    private static void tanh(double[] stack, int at, double x, double y) {
        double twice = 2 * Math.clamp(x, -FAR, FAR);
        double below = Math.cosh(twice) + Math.cos(2 * y);
        set(stack, at, Math.sinh(twice) / below, Math.sin(2 * y) / below);
    }

    private static void power(double[] stack, int at, double u, double v) {
        double x = stack[at];
        double y = stack[at + 1];
        if (v == 0 && u >= 1 && u <= MOST_FACTORS && u == Math.rint(u)) {
            for (int factor = 1; factor < u; factor++) {
                multiply(stack, at, x, y);
            }
        } else if (y == 0 && v == 0 && (x >= 0 || u == Math.rint(u))) {
            set(stack, at, Math.pow(x, u), 0);
        } else {
            LN.apply(stack, at);
            multiply(stack, at, u, v);
            EXP.apply(stack, at);
        }
    }
}
