package org.kerrline.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.model.Link;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.route.Catalogue;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Designer;
import org.kerrline.tests.Studies;
import org.kerrline.verification.CheckedRun;

class LinkSweepTest {
    private static final String FIBER_MODULES = IntStream.rangeClosed(1, 12)
            .mapToObj(k -> "DCM-" + 10 * k + ",compensator," + (8 + 2 * k) + "," + -170 * k + "," + -51 * k / 100.0
                    + "," + 85 * k / 100.0 + "," + 17 * k / 10.0 + ",20,,\n")
            .collect(Collectors.joining(
                    "",
                    "Name,Kind,Cost,Dispersion (ps/nm),Slope (ps/nm^2),Loss (dB),Length (km),Effective area (um^2),Max gain (dB),Noise figure (dB)\n",
                    "Amp,amplifier,30,,,,,,35,5\n"));

    @TempDir
    Path folder;

    private static double worstQ(String xml, int seed) {
        Plan plan = plan(xml, "link.seed=" + seed);
        Result result = new CheckedRun(plan, 0).run(Progress.NONE);
        Reception reception = new Reception(Budget.of(plan), result);
        return IntStream.range(0, 4)
                .mapToDouble(k -> ((Detection.Direct)
                                reception.detection(result.last(), k).orElseThrow())
                        .q())
                .min()
                .orElseThrow();
    }

    /** The modules are of the sample's own compensating fiber, and the amplifiers have its noise figure. */
    @Test
    void givenOnlySpansAndChannelsTheDesignerEqualsTheMapThatWasMadeByHand() throws Exception {
        String byHand = sample("managed-wdm");
        String spans = "<span fiber='SSMF' length='100 km'/><site/>".repeat(12);
        Link link = Studies.read(byHand.replaceFirst("(?s)<attenuator.*(?=<receiver)", spans), "", folder)
                .link();
        Catalogue parts = Catalogue.read(List.of(
                Files.writeString(folder.resolve("parts.csv"), FIBER_MODULES).toString()));
        Brief brief = new Brief(
                link,
                folder.resolve("test.link"),
                catalog(),
                parts,
                Values.of(Brief.PARAMETERS, Map.of(), UnitSystem.PHYSICAL));
        LinkSweep sweep = new LinkSweep(catalog(), folder, (_, run, _) -> run.run(Resources.all()));
        String designed =
                Designer.design(brief, sweep, _ -> {}).chosen().orElseThrow().text();
        for (int seed : new int[] {71, 72}) {

            assertBelow(worstQ(designed, seed), worstQ(byHand, seed));
        }
    }

    /** The width after a length z is T₀/√2 · √(1 + (β₂z/T₀²)²). */
    @Test
    void aSweepTakesWholeLinksFromTheirFiles() throws IOException {
        Files.writeString(folder.resolve("short.link"), Studies.LINEAR);
        Files.writeString(folder.resolve("long.link"), Studies.LINEAR.replace("5 km", "10 km"));
        String study =
                "<study><variable path='link.file' values='short.link, long.link'/><measure metric='rmsWidth'/></study>";
        assertArrayEquals(
                new double[] {10, 10 * Math.sqrt(2.5)},
                Studies.values(Studies.run(Studies.LINEAR, study, folder), 0),
                1e-6);
    }
}
