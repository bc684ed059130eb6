package org.kerrline.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.testkit.Contract;

class FourierTest {
    private static ComplexArray random(int points) {
        Random random = new Random(points);
        return ComplexArray.of(points, k -> new Complex(random.nextGaussian(), random.nextGaussian()));
    }

    private static Field ascending(FourierTransform transform, ComplexArray samples) {
        int points = samples.length();
        ComplexArray spectrum = new ComplexArray(points);
        transform.toSpectrum(samples, spectrum);
        Field sorted = new Field(1, points);
        IntStream.range(0, points)
                .forEach(bin -> sorted.component(0).set(transform.harmonic(bin) + points / 2, spectrum.get(bin)));
        return sorted;
    }

    @Test
    void theContractFindsTheOppositeSign() {
        FourierProvider mirrored = new FourierProvider() {
            @Override
            public String id() {
                return "mirrored";
            }

            @Override
            public boolean supports(int points) {
                return points == 127;
            }

            @Override
            public FourierTransform transform(int points) {
                FourierTransform sound = catalog().transform(points);
                return new FourierTransform() {
                    @Override
                    public int points() {
                        return points;
                    }

                    @Override
                    public int harmonic(int bin) {
                        return -sound.harmonic(bin);
                    }

                    @Override
                    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
                        sound.toSpectrum(samples, spectrum);
                    }

                    @Override
                    public void toTime(ComplexArray spectrum, ComplexArray samples) {
                        sound.toTime(spectrum, samples);
                    }
                };
            }
        };
        assertThrows(AssertionError.class, Contract.of(mirrored).getFirst()::run);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17})
    void theProvidersAgreeAndInvertThemselves(int power) {
        int points = 1 << power;
        Field original = new Field(List.of(random(points)));
        Field reference = ascending(catalog().providers().getLast().transform(points), original.component(0));
        for (FourierProvider provider : catalog().providers()) {
            FourierTransform transform = provider.transform(points);
            assertBelow(2e-15, ascending(transform, original.component(0)).relativeDistance(reference));
            Field inPlace = original.copy();
            transform.toSpectrum(inPlace, inPlace);
            Field back = original.blank();
            transform.toTime(inPlace, back);
            assertBelow(2e-15, back.relativeDistance(original));
        }
    }

    @Test
    void theVectorProviderIsChosenWhereItApplies() {
        assertEquals("vector", catalog().provider(4096).id());
        assertEquals("jtransforms", catalog().provider(3000).id());
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 64, 128, 256, 512, 8192})
    void aRealFilterDelaysSamplesAsItsResponseSays(int points) {
        double[] original = random(points).re();
        for (FourierProvider provider : catalog().providers()) {
            if (provider.supports(points)) {
                FourierTransform transform = provider.transform(points);
                // A delay of 3 samples multiplies the spectrum by exp(3iωΔt).
                ComplexArray delay = ComplexArray.of(
                        points, bin -> Complex.polar(1, 6 * Math.PI * transform.harmonic(bin) / points));
                double[] samples = original.clone();
                transform.realFilter(delay).apply(samples);
                for (int k = 0; k < points; k++) {
                    assertEquals(original[k], samples[(k + 3) % points], 1e-14);
                }
            }
        }
    }
}
