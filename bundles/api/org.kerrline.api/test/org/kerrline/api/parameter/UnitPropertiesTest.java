package org.kerrline.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class UnitPropertiesTest {

    private static final Map<String, Integer> PREFIXES =
            new TreeMap<>(Map.of("f", -15, "p", -12, "n", -9, "µ", -6, "m", -3, "", 0, "k", 3, "G", 9));
    private static final List<String> SYMBOLS = List.of("s", "m", "W", "J", "Hz");

    @Test
    void aCompoundUnitIsTheProductOfItsParts() {
        RandomGenerator random = new SplittableRandom(1);
        List<String> prefixes = List.copyOf(PREFIXES.keySet());
        for (int trial = 0; trial < 2000; trial++) {
            StringJoiner typed = new StringJoiner(List.of(" ", "*", "·").get(random.nextInt(3)));
            StringJoiner base = new StringJoiner(" ");
            int decades = 0;
            for (int parts = random.nextInt(1, 4); parts > 0; parts--) {
                String prefix = prefixes.get(random.nextInt(prefixes.size()));
                String symbol = SYMBOLS.get(random.nextInt(SYMBOLS.size()));
                int power = random.nextInt(1, 4) * (random.nextBoolean() ? 1 : -1);
                typed.add(prefix + symbol + "^" + power);
                base.add(symbol + "^" + power);
                decades += power * PREFIXES.get(prefix);
            }
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9));
            Quantity quantity = Quantity.parse(number + " " + typed);
            assertTrue(Unit.of(base.toString()).accepts(quantity.unit()), typed.toString());
            assertEquals(1, quantity.si() / (number * Math.pow(10, decades)), 1e-14, typed.toString());
            assertEquals(1, quantity.unit().fromSi(quantity.si()) / number, 1e-14, typed.toString());
            assertEquals(1, Quantity.parse(quantity.toString()).si() / quantity.si(), 1e-11, typed.toString());
        }
    }

    @Test
    void anyTextIsAFiniteQuantityOrIsRefused() {
        RandomGenerator random = new SplittableRandom(2);
        String[] pieces = {
            "1", "99", ".", "e", "-", "^", "(", ")", "/", " ", "ps", "km", "dB", "dBm", "√", "²", "{", "%", ",",
            "\u0000"
        };
        int accepted = 0;
        for (int trial = 0; trial < 30_000; trial++) {
            String text = "2"
                    + random.ints(random.nextInt(10), 0, pieces.length)
                            .mapToObj(k -> pieces[k])
                            .collect(Collectors.joining());
            try {
                assertTrue(Double.isFinite(Quantity.parse(text).si()), text);
                accepted++;
            } catch (IllegalArgumentException refusal) {
                assertEquals(IllegalArgumentException.class, refusal.getClass(), text);
            }
        }
        assertTrue(accepted > 1000);
    }
}
