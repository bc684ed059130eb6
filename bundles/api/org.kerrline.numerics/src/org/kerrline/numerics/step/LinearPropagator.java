package org.kerrline.numerics.step;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.ComponentTask;
import org.kerrline.numerics.Pointwise;

/** Multiplies spectra by exp(hL). The factors are kept until h changes. */
public final class LinearPropagator {
    /** Up to this x, the series of exp(x) errs by x⁷/7! = 3e-16. */
    private static final double NEARLY_FLAT = 0.02;

    private final LinearSymbol symbol;

    /** Of the real part of L. */
    private final double spread;

    private final Field factors;
    private final ComponentTask product;
    private double distance = Double.NaN;

    public LinearPropagator(LinearSymbol symbol) {
        this.symbol = symbol;
        List<ComplexArray> arrays = new ArrayList<>();
        for (int c = 0; c < symbol.components(); c++) {
            arrays.add(symbol.repeats(c) ? arrays.getLast() : new ComplexArray(symbol.points()));
        }
        spread = symbol.hasFlatLoss() ? 0 : width(symbol.growthRange());
        factors = new Field(arrays);
        product = new ComponentTask((c, from, to) -> Pointwise.multiply(arrays.get(c), from, to));
    }

    private static double width(DoubleSummaryStatistics range) {
        return range.getMax() - range.getMin();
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
                attenuate(growth, h, factor);
            } else if (growth[0] != 0) {
                Pointwise.scale(Math.exp(h * growth[0]), factor);
            }
        }
        distance = h;
    }

    /** A loss that is nearly flat is that of the first bin times a series, whose remainder is below round-off. That is far quicker. */
    private void attenuate(double[] growth, double h, ComplexArray factor) {
        double first = growth[0];
        double common = Math.exp(h * first);
        double[] re = factor.re();
        double[] im = factor.im();
        if (Math.abs(h) * spread < NEARLY_FLAT) {
            for (int k = 0; k < growth.length; k++) {
                double x = h * (growth[k] - first);
                double gain = common
                        * (1
                                + x
                                        * (1
                                                + x
                                                        * (0.5
                                                                + x
                                                                        * (1.0 / 6
                                                                                + x
                                                                                        * (1.0 / 24
                                                                                                + x
                                                                                                        * (1.0 / 120
                                                                                                                + x
                                                                                                                        * (1.0
                                                                                                                                / 720)))))));
                re[k] *= gain;
                im[k] *= gain;
            }
            return;
        }
        for (int k = 0; k < growth.length; k++) {
            double gain = Math.exp(h * growth[k]);
            re[k] *= gain;
            im[k] *= gain;
        }
    }
}
