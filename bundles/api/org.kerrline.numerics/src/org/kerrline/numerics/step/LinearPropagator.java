package org.kerrline.numerics.step;

import java.util.ArrayList;
import java.util.List;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.ComponentTask;
import org.kerrline.numerics.Pointwise;

/** Multiplies spectra by exp(hL). The factors are kept until h changes. */
public final class LinearPropagator {
    private final LinearSymbol symbol;
    private final Field factors;
    private final ComponentTask product;
    private double distance = Double.NaN;

    public LinearPropagator(LinearSymbol symbol) {
        this.symbol = symbol;
        List<ComplexArray> arrays = new ArrayList<>();
        for (int c = 0; c < symbol.components(); c++) {
            arrays.add(symbol.repeats(c) ? arrays.getLast() : new ComplexArray(symbol.points()));
        }
        factors = new Field(arrays);
        product = new ComponentTask((c, from, to) -> Pointwise.multiply(arrays.get(c), from, to));
    }

    /** result = exp(hL) spectrum. The two may be the same field. */
    public void apply(double h, Field spectrum, Field result) {
        factors(h);
        product.apply(spectrum, result);
    }

    /** exp(hL), to be read only. It is the same field on every call. */
    public Field factors(double h) {
        if (h != distance) {
            prepare(h);
        }
        return factors;
    }

    private void prepare(double h) {
        for (int c = 0; c < factors.components(); c++) {
            if (symbol.repeats(c)) {
                continue;
            }
            ComplexArray factor = factors.component(c);
            double[] growth = symbol.growth(c);
            Pointwise.phasors(symbol.wavenumber(c), h, factor);
            if (!symbol.hasFlatLoss()) {
                for (int k = 0; k < growth.length; k++) {
                    double gain = Math.exp(h * growth[k]);
                    factor.re()[k] *= gain;
                    factor.im()[k] *= gain;
                }
            } else if (growth[0] != 0) {
                Pointwise.scale(Math.exp(h * growth[0]), factor);
            }
        }
        distance = h;
    }
}
