package org.kerrline.element.laser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

class SaturableAbsorberTest {
    private static final Grid GRID = Grid.normalized(4096, 40);

    private static Field absorb(DoubleUnaryOperator power, String recoveryTime) {
        SaturableAbsorber absorber = new SaturableAbsorber();
        Values values = Values.of(
                absorber.description().parameters(),
                Map.of("depth", "0.4", "saturationPower", "2", "recoveryTime", recoveryTime),
                UnitSystem.NORMALIZED);
        Field field = new Field(List.of(ComplexArray.of(
                GRID.points(), k -> new Complex(Math.sqrt(power.applyAsDouble(GRID.time(k))), 0))));
        absorber.transfer(values, GRID, (_, _) -> {}).apply(field, null);
        return field;
    }

    @Test
    void steadyLightAtTheSaturationPowerHalvesTheLossHoweverSlowTheRecovery() {
        for (String recoveryTime : List.of("0", "1", "1000")) {
            assertEquals(2 * 0.8, absorb(_ -> 2, recoveryTime).power(0), 1e-9);
        }
    }

    /** A pulse far shorter than τ leaves q = q₀ exp(−E/(τ Psat)), where E is the energy that has passed. */
    @Test
    void aShortPulseBleachesByItsEnergy() {
        double peak = 50;
        double width = 0.05;
        Field field = absorb(t -> peak / Math.pow(Math.cosh(t / width), 2), "4");
        assertEquals(1 - 0.4 * Math.exp(-peak * width / (4 * 2)), field.power(GRID.points() / 2) / peak, 2e-3);
    }
}
