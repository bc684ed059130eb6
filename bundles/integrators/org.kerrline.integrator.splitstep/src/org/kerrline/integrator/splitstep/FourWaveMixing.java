package org.kerrline.integrator.splitstep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Cores;
import org.kerrline.numerics.Pointwise;

/**
 * Four-wave mixing among slots whose phase mismatch is large. Such a product does not build up, but follows the waves that make it.
 * So a field is A = B + C(B), where B feels no such mixing, and
 *
 * <pre>
 * Cₖ = Σ iγ Bᵢ Bⱼ Bₗ* / (Lᵢ + Lⱼ + Lₗ* − Lₖ), over i = k + m, j = k + n and l = k + m + n with m, n ≠ 0.
 * </pre>
 *
 * A term falls as 1/mn, and those up to some |mn| are kept. L is taken at the centres of the slots. The strongest terms are corrected
 * to first order in each wave's frequency Ω from there, with L(Ω) = L + iτΩ. A prime marks samples whose spectrum is multiplied by Ω.
 */
final class FourWaveMixing {
    /** The share of the largest |mn| up to which terms are corrected. */
    static final double CORRECTED = 0.25;

    /**
     * @param beat the slot i of Bᵢ Bₗ*
     * @param corrections the weights of the products with Bᵢ′, Bₗ′ and Bⱼ′; none if it has no such
     */
    private record Term(int beat, Complex weight, List<Complex> corrections) {}

    /** What one slot holds while products are summed. */
    private record Work(ComplexArray samples, ComplexArray primed, Field beats, Field sums, ComplexArray product) {
        Work(int points) {
            this(
                    new ComplexArray(points),
                    new ComplexArray(points),
                    new Field(3, points),
                    new Field(2, points),
                    new ComplexArray(points));
        }
    }

    /** The terms of each slot for one n, with |m| ≥ |n|. */
    private record Order(int n, List<List<Term>> terms) {}

    private final List<Slot> slots;
    private final int points;
    private final List<Order> orders = new ArrayList<>();
    private final List<Work> work;
    private final double[] delays;
    private final double corrected;
    private double leastMismatch = Double.POSITIVE_INFINITY;

    /**
     * @param delays τ of each slot
     * @param guards so many slots at each end take products, and are too dark to make any
     * @param reach the largest |mn|
     */
    FourWaveMixing(List<Slot> slots, double[] delays, int guards, double gamma, double reach) {
        this.slots = slots;
        points = slots.getFirst().transform().points();
        this.delays = delays;
        corrected = CORRECTED * reach;
        work = slots.stream().map(_ -> new Work(points)).toList();
        IntPredicate lit = slot -> slot >= guards && slot < slots.size() - guards;
        int most = (int) Math.sqrt(reach);
        IntStream.rangeClosed(-most, most)
                .filter(n -> n != 0)
                .forEach(n -> orders.add(new Order(
                        n,
                        IntStream.range(0, slots.size())
                                .mapToObj(k -> IntStream.range(0, slots.size())
                                        .filter(i -> lit.test(i)
                                                && lit.test(k + n)
                                                && lit.test(i + n)
                                                && Math.abs(i - k) >= Math.abs(n)
                                                && Math.abs((i - k) * n) <= reach)
                                        .mapToObj(i -> term(k, i, n, gamma))
                                        .toList())
                                .toList())));
    }

    /** It stands for the term with i and j exchanged too, unless that is met by itself. */
    private Term term(int k, int i, int n, double gamma) {
        Complex mismatch = slots.get(i)
                .symbol()
                .plus(slots.get(k + n).symbol())
                .plus(slots.get(i + n).symbol().conjugate())
                .minus(slots.get(k).symbol());
        leastMismatch = Math.min(leastMismatch, Math.abs(mismatch.im()));
        Complex weight = new Complex(0, (Math.abs(i - k) == Math.abs(n) ? 1 : 2) * gamma).over(mismatch);
        Complex slope = weight.times(new Complex(0, -1)).over(mismatch);
        return new Term(
                i,
                weight,
                Math.abs((i - k) * n) > corrected
                        ? List.of()
                        : List.of(
                                slope.times(delays[i] - delays[k]),
                                slope.times(delays[k] - delays[i + n]),
                                slope.times(delays[k + n] - delays[k])));
    }

    /** Among the terms that are kept, per length. */
    double leastMismatch() {
        return leastMismatch;
    }

    /** Adds C of the slots' light to that light, times a sign. */
    void apply(int sign, boolean onTheSide) {
        if (orders.isEmpty()) {
            return;
        }
        forEachSlot(k -> {
            Slot slot = slots.get(k);
            Work own = work.get(k);
            slot.transform().toTime(slot.light(onTheSide), own.samples);
            Pointwise.multiply(slot.offsets(), slot.light(onTheSide), own.primed);
            slot.transform().toTime(own.primed, own.primed);
            own.product.clear();
        });
        for (Order order : orders) {
            forEachSlot(i -> beat(i, order.n));
            forEachSlot(k -> add(k, order));
        }
        forEachSlot(k -> {
            ComplexArray product = work.get(k).product;
            slots.get(k).transform().toSpectrum(product, product);
            addScaled(new Complex(sign, 0), product, slots.get(k).light(onTheSide));
        });
    }

    private void forEachSlot(IntConsumer task) {
        Cores.forEach(slots.size(), slots.size() * points, task);
    }

    /** Bᵢ Bₗ*, and where a term needs them Bᵢ′ Bₗ* and Bᵢ Bₗ′*. */
    private void beat(int i, int n) {
        if (i + n < 0 || i + n >= slots.size()) {
            return;
        }
        Work own = work.get(i);
        Work other = work.get(i + n);
        timesConjugate(own.samples, other.samples, own.beats.component(0));
        if (n * n <= corrected) {
            timesConjugate(own.primed, other.samples, own.beats.component(1));
            timesConjugate(own.samples, other.primed, own.beats.component(2));
        }
    }

    private static void timesConjugate(ComplexArray first, ComplexArray second, ComplexArray result) {
        result.copyFrom(second);
        Pointwise.addScaled(result.im(), -2, result.im(), result.im());
        Pointwise.multiply(first, result, result);
    }

    private void add(int k, Order order) {
        List<Term> terms = order.terms.get(k);
        if (terms.isEmpty()) {
            return;
        }
        Work own = work.get(k);
        ComplexArray plain = own.sums.component(0);
        ComplexArray forPrimed = own.sums.component(1);
        plain.clear();
        forPrimed.clear();
        for (Term term : terms) {
            Field beats = work.get(term.beat).beats;
            addScaled(term.weight, beats.component(0), plain);
            for (int c = 0; c < term.corrections.size(); c++) {
                addScaled(term.corrections.get(c), beats.component((c + 1) % 3), c < 2 ? plain : forPrimed);
            }
        }
        Pointwise.multiply(work.get(k + order.n).samples, plain, plain);
        Pointwise.multiply(work.get(k + order.n).primed, forPrimed, forPrimed);
        addScaled(new Complex(1, 0), plain, own.product);
        addScaled(new Complex(1, 0), forPrimed, own.product);
    }

    private static void addScaled(Complex weight, ComplexArray from, ComplexArray sum) {
        double a = weight.re();
        double b = weight.im();
        double[] re = from.re();
        double[] im = from.im();
        double[] sumRe = sum.re();
        double[] sumIm = sum.im();
        for (int k = 0; k < re.length; k++) {
            sumRe[k] += a * re[k] - b * im[k];
            sumIm[k] += a * im[k] + b * re[k];
        }
    }
}
