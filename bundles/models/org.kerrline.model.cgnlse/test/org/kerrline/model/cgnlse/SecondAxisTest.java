package org.kerrline.model.cgnlse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.model.Equation;

class SecondAxisTest {
    @Test
    void eachAxisHasTheDispersionOfItsOwnValues(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("slow.csv"),
                "Wavelength (nm),beta2 (ps^2/km)\n1400,-5\n1480,-5\n1560,-5\n1640,-5\n1720,-5\n");
        String xml = physical(
                64,
                "100 ps",
                fiberOf("c-gnlse", "beta2=-20 ps^2/km", "secondAxisTable=" + table) + "<cw power='1 W'/>"
                        + span("1 m"));
        Equation equation = plan(xml).line().fibers().getFirst().equation();
        assertEquals(-10e-3, equation.linear(0, 1e12).im(), 1e-9);
        assertEquals(-2.5e-3, equation.linear(1, 1e12).im(), 1e-9);
    }
}
