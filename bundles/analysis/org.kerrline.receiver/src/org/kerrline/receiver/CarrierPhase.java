package org.kerrline.receiver;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;

/**
 * The phase by which received symbols are turned, common to the polarisations.
 *
 * @param turns exp(iθ) for each symbol
 */
record CarrierPhase(ComplexArray turns, int window) {
    private static final int SHORTEST = 16;

    static CarrierPhase none(int symbols) {
        return new CarrierPhase(ComplexArray.of(symbols, _ -> Complex.ONE), symbols);
    }

    /** Each symbol's phase is the mean of its neighbours'. Its own is left out, so the best window is the one that fits best. */
    static CarrierPhase of(Field received, Field sent, OptionalInt window) {
        int symbols = sent.points();
        ComplexArray products = new ComplexArray(symbols);
        for (int p = 0; p < sent.components(); p++) {
            for (int n = 0; n < symbols; n++) {
                Complex conjugate = new Complex(
                        sent.component(p).re()[n], -sent.component(p).im()[n]);
                products.set(
                        n, products.get(n).plus(received.component(p).get(n).times(conjugate)));
            }
        }
        IntStream windows = window.isPresent()
                ? window.stream()
                : IntStream.iterate(SHORTEST, each -> each == SHORTEST || each < 2 * symbols, each -> 2 * each);
        return windows.mapToObj(each -> averaged(products, Math.min(each, symbols)))
                .max(Comparator.comparingDouble(phase -> phase.fit(products)))
                .orElseThrow();
    }

    private static CarrierPhase averaged(ComplexArray products, int window) {
        int symbols = products.length();
        int reach = Math.min(window / 2, (symbols - 1) / 2);
        Complex sum = Complex.ZERO;
        for (int k = -reach; k <= reach; k++) {
            sum = sum.plus(products.get(Math.floorMod(k, symbols)));
        }
        ComplexArray turns = new ComplexArray(symbols);
        for (int n = 0; n < symbols; n++) {
            Complex others = sum.minus(products.get(n));
            double size = Math.sqrt(others.re() * others.re() + others.im() * others.im());
            turns.set(n, size > 0 ? others.times(1 / size) : Complex.ONE);
            sum = sum.plus(products.get((n + reach + 1) % symbols))
                    .minus(products.get(Math.floorMod(n - reach, symbols)));
        }
        return new CarrierPhase(turns, window);
    }

    private double fit(ComplexArray products) {
        double sum = 0;
        for (int n = 0; n < products.length(); n++) {
            sum += products.re()[n] * turns.re()[n] + products.im()[n] * turns.im()[n];
        }
        return sum;
    }

    /** Symbols turned by the phase, or for the direction −1 turned back, in a new field. */
    Field applied(Field symbols, int direction) {
        ComplexArray factors =
                ComplexArray.of(turns.length(), n -> new Complex(turns.re()[n], direction * turns.im()[n]));
        Field result = symbols.blank();
        for (int p = 0; p < symbols.components(); p++) {
            Pointwise.multiply(factors, symbols.component(p), result.component(p));
        }
        return result;
    }
}
