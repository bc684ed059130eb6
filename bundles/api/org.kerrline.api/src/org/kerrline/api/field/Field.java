package org.kerrline.api.field;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The components of a field (polarisations, channels or modes), in time or in frequency. It is mutable. */
public final class Field {
    private final List<ComplexArray> components;

    /** All zeros. */
    public Field(int components, int points) {
        this(Stream.generate(() -> new ComplexArray(points)).limit(components).toList());
    }

    /** Wraps arrays of equal length without copying them. */
    public Field(List<ComplexArray> components) {
        if (components.stream().mapToInt(ComplexArray::length).distinct().count() != 1) {
            throw new IllegalArgumentException("A field needs one or more components of equal length");
        }
        this.components = List.copyOf(components);
    }

    /** @param sample by component, then by sample */
    public static Field of(int components, int points, IntFunction<IntFunction<Complex>> sample) {
        return new Field(IntStream.range(0, components)
                .mapToObj(c -> ComplexArray.of(points, sample.apply(c)))
                .toList());
    }

    public int components() {
        return components.size();
    }

    public int points() {
        return component(0).length();
    }

    public ComplexArray component(int index) {
        return components.get(index);
    }

    /** The squared modulus of one sample, summed over the components. */
    public double power(int k) {
        double sum = 0;
        for (int c = 0; c < components(); c++) {
            sum += component(c).power(k);
        }
        return sum;
    }

    /** The sum of {@link #power} over all samples. */
    public double squaredNorm() {
        double sum = 0;
        for (int c = 0; c < components(); c++) {
            ComplexArray samples = component(c);
            for (int k = 0; k < samples.length(); k++) {
                sum += samples.power(k);
            }
        }
        return sum;
    }

    /** The L² distance from a reference of the same shape, over the norm of the reference. Equal fields give 0. */
    public double relativeDistance(Field reference) {
        if (components() != reference.components() || points() != reference.points()) {
            throw new IllegalArgumentException("The fields differ in shape");
        }
        double sum = 0;
        for (int c = 0; c < components(); c++) {
            ComplexArray a = component(c);
            ComplexArray b = reference.component(c);
            for (int k = 0; k < a.length(); k++) {
                double re = a.re()[k] - b.re()[k];
                double im = a.im()[k] - b.im()[k];
                sum += re * re + im * im;
            }
        }
        return sum == 0 ? 0 : Math.sqrt(sum / reference.squaredNorm());
    }

    /** A field of zeros in the shape of this one. */
    public Field blank() {
        return new Field(components(), points());
    }

    public Field copy() {
        Field copy = blank();
        copy.copyFrom(this);
        return copy;
    }

    public void copyFrom(Field source) {
        for (int c = 0; c < components(); c++) {
            component(c).copyFrom(source.component(c));
        }
    }

    public void clear() {
        for (int c = 0; c < components(); c++) {
            component(c).clear();
        }
    }
}
