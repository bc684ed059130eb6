package org.kerrline.route.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.route.Routes.ANY_AMPLIFIER;
import static org.kerrline.route.Routes.PART_HEADINGS;
import static org.kerrline.route.Routes.brief;
import static org.kerrline.route.Routes.budget;
import static org.kerrline.route.Routes.catalogue;
import static org.kerrline.route.Routes.check;
import static org.kerrline.route.Routes.comb;
import static org.kerrline.route.Routes.design;
import static org.kerrline.route.Routes.link;
import static org.kerrline.route.Routes.spans;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Link;
import org.kerrline.route.Catalogue;
import org.kerrline.route.check.ChannelState;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.RunFigure;
import org.kerrline.route.check.SiteState;

class DesignerTest {
    private static final String MODULES = "M40,compensator,14,-680,-2,4,,,,\nM80,compensator,25,-1360,-4,7,,,,\n";

    /** From 1550 nm to the outer ones of 40 channels at 100 GHz, in nm. */
    private static final double[] EDGES = {
        299792.458 / (299792.458 / 1550 + 1.95) - 1550, 299792.458 / (299792.458 / 1550 - 1.95) - 1550
    };

    @TempDir
    Path folder;

    /** A dispersion and its slope at 1550 nm, with a cost if it is a module's. */
    private record Piece(double dispersion, double slope, double cost) {}

    /** The search here takes the dispersion as linear in the wavelength. That is right to some ps/nm, so it is done with wider and narrower windows. */
    @Test
    void seededRoutesCostWhatExhaustiveSearchFinds() throws Exception {
        int decided = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<Piece> modules = new ArrayList<>(List.of(new Piece(0, 0, 0)));
            StringBuilder parts = new StringBuilder(PART_HEADINGS + ANY_AMPLIFIER);
            for (int m = 1; m <= 5; m++) {
                modules.add(new Piece(
                        -330 * m - random.nextInt(60), -m * random.nextInt(1, 5) / 2.0, 5 + 4 * m + random.nextInt(9)));
                parts.append("M" + m + ",compensator," + modules.get(m).cost + "," + modules.get(m).dispersion + ","
                        + modules.get(m).slope + ",5,,,,\n");
            }
            List<Piece> spans = new ArrayList<>(List.of(new Piece(0, 0, 0)));
            StringBuilder rows = new StringBuilder();
            for (int k = 0; k < 5; k++) {
                int length = random.nextInt(30, 110);
                boolean standard = random.nextInt(4) > 0;
                spans.add(new Piece(length * (standard ? 17 : 4), length * (standard ? 0.057 : 0.085), 0));
                rows.append("S" + k + ",S" + (k + 1) + (standard ? ",SSMF," : ",LEAF,") + length + "\n");
            }
            Outcome outcome = design(
                    link(
                            "<limits siteWindow='-800..800 ps/nm' finalWindow='-150..350 ps/nm'/>" + comb(40),
                            rows.toString()),
                    catalogue(parts.toString(), folder));
            double cost = outcome.chosen().map(Design::cost).orElse(Double.POSITIVE_INFINITY);
            double wide = exhaustive(spans, modules, 0, 0, 0, 8);
            double narrow = exhaustive(spans, modules, 0, 0, 0, -8);
            assertTrue(
                    wide <= cost && cost <= narrow && outcome.exact(),
                    "seed " + seed + ": " + List.of(wide, cost, narrow));
            decided += wide == narrow && Double.isFinite(cost) ? 1 : 0;
        }
        assertTrue(decided > 20, decided + " have one known cost");
    }

    private static double exhaustive(
            List<Piece> spans, List<Piece> modules, int site, double dispersion, double slope, double slack) {
        double least = site == spans.size() ? 0 : Double.POSITIVE_INFINITY;
        for (Piece module : site == spans.size() ? List.<Piece>of() : modules) {
            double total = dispersion + spans.get(site).dispersion + module.dispersion;
            double totalSlope = slope + spans.get(site).slope + module.slope;
            boolean last = site == spans.size() - 1;
            if (Arrays.stream(EDGES)
                    .allMatch(edge ->
                            Math.abs(total + totalSlope * edge - (last ? 100 : 0)) <= (last ? 250 : 800) + slack)) {
                least = Math.min(least, module.cost + exhaustive(spans, modules, site + 1, total, totalSlope, slack));
            }
        }
        return least;
    }

    @Test
    void aDesignIsAnOrdinaryLinkThatKeepsItsPartsAndCanBeDesignedAgain() throws Exception {
        Design first = design(
                        link(
                                "<limits osnr='16 dB' margin='2 dB' ageing='0.01 dB/km' spread='2 %'/>" + comb(16),
                                spans(6, 85)),
                        Catalogue.typical())
                .chosen()
                .orElseThrow();
        Link read = LinkResource.read(Files.writeString(folder.resolve("design.link"), first.text()))
                .link();
        assertEquals(List.of(), check(read).breaches());
        assertEquals(first.cost(), check(read).materials().cost());
        assertEquals(
                first.text(),
                design(read, Catalogue.typical()).chosen().orElseThrow().text());
    }

    /** At 0 dBm, four spans of 20 dB leave 57.95 − 20 − F − 6.02 dB. So 25.5 dB allows noise factors that add up to 17.6, which 3 · 3.16 + 6.31 do. */
    @Test
    void itBuysAsManyQuietAmplifiersAsTheOsnrNeeds() throws Exception {
        Catalogue parts = catalogue(
                PART_HEADINGS + "Noisy,amplifier,10,,,,20,20,8,23\nQuiet,amplifier,17,,,,20,20,5,23\n", folder);
        String limits = "<limits osnr='25.5 dB' launchPower='0..0 dBm' finalWindow='0..9000 ps/nm'/>";
        Outcome outcome = design(link(limits + comb(1), spans(4, 100)), parts);
        assertEquals(10 + 3 * 17, outcome.chosen().orElseThrow().cost());
        assertEquals(
                List.of(61.0, 68.0),
                outcome.designs().stream().map(Design::cost).toList());
    }

    @Test
    void aCableOfCompensatingFiberStaysInTheLine() throws Exception {
        Link link = link("<limits finalWindow='-400..400 ps/nm'/>" + comb(1), "A,B,SSMF,60\nB,C,DCF,10\n");
        Design chosen = design(link, catalogue(PART_HEADINGS + ANY_AMPLIFIER + MODULES, folder))
                .chosen()
                .orElseThrow();
        assertEquals(
                List.of(0.0, 60.0, 70.0),
                chosen.check().sites().stream().map(SiteState::distance).toList());
        assertEquals(0, chosen.cost());
    }

    @Test
    void aTunableModuleMeetsAWindowThatNoFixedOneDoes() throws Exception {
        Link link = link("<limits finalWindow='40..45 ps/nm'/>" + comb(1), spans(2, 50));
        String tunable =
                "Name,Kind,Cost,Dispersion (ps/nm),Min dispersion (ps/nm),Max dispersion (ps/nm),Max gain (dB),Noise figure (dB)\n"
                        + "M80,compensator,25,-1360,,,,\nAmp,amplifier,0,,,,40,5\nTDC,compensator,90,,-400,400,,\n";
        Design chosen = design(link, catalogue(tunable, folder)).chosen().orElseThrow();
        assertEquals(115, chosen.cost());
        assertEquals(42.5, chosen.check().channels().getFirst().dispersion(), 2.51);
    }

    /** The module's loss is inside the amplifier, so the OSNR is that of one amplifier of the stated noise figure. */
    @Test
    void aModuleGoesIntoAMidStage() throws Exception {
        String parts =
                "Name,Kind,Cost,Dispersion (ps/nm),Loss (dB),Min gain (dB),Max gain (dB),Noise figure (dB),Mid-stage loss (dB)\n"
                        + "M,compensator,25,-1700,8,,,,\nTwo,amplifier,40,,,15,22,6,10\n";
        Design chosen = design(
                        link("<limits finalWindow='-50..50 ps/nm' launchPower='0..0 dBm'/>" + comb(1), spans(1, 100)),
                        catalogue(parts, folder))
                .chosen()
                .orElseThrow();
        assertEquals(65, chosen.cost());
        assertEquals(57.953 - 20 - 6, chosen.check().lowestOsnr(), 0.03);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            finalWindow='250..270 ps/nm'             | 80  | At S3, no modules bring every channel into the final window | would let the design pass
            finalWindow='-900..900 ps/nm' osnr='45 dB' | 80  | At S3, channel 1 has an OSNR of                             | Put a site into the span
            finalWindow='0..30000 ps/nm' launchPower='0..1 dBm' | 450 | At S1, all channels need 90     | put a site into the span before
            """)
    void whereNothingWorksItNamesTheLimitAndARemedy(String limits, double length, String cause, String remedy)
            throws Exception {
        Outcome outcome = design(
                link("<limits " + limits + "/>" + comb(8), spans(3, length)),
                catalogue(PART_HEADINGS + ANY_AMPLIFIER + MODULES, folder));
        assertTrue(outcome.chosen().isEmpty());
        assertContains(cause, outcome.obstacles().getFirst());
        assertContains(remedy, outcome.obstacles().getFirst());
    }

    @Test
    void theWindowThatItProposesLetsADesignPass() throws Exception {
        Catalogue parts = catalogue(PART_HEADINGS + ANY_AMPLIFIER + MODULES, folder);
        String obstacle = design(link("<limits finalWindow='250..270 ps/nm'/>" + comb(8), spans(3, 80)), parts)
                .obstacles()
                .getFirst();
        String wider = obstacle.replaceAll(".*A final window of (.*? ps/nm).*", "$1");
        assertTrue(design(link("<limits finalWindow='" + wider + "'/>" + comb(8), spans(3, 80)), parts)
                .chosen()
                .isPresent());
    }

    /** The simulator stands in for runs in which anything below a cost of 60 fails. */
    @Test
    void aDesignThatFailsInARunIsNotChosenAndTheSearchIsNoLongerExact() throws Exception {
        Catalogue parts = catalogue(PART_HEADINGS + ANY_AMPLIFIER + MODULES, folder);
        Link link = link("<limits osnr='15 dB' finalWindow='-1500..1500 ps/nm'/>" + comb(1), spans(3, 80));
        assertEquals(50, design(link, parts).chosen().orElseThrow().cost());
        Simulator simulator = (links, _) -> links.stream()
                .map(each -> Math.abs(budget(each).end().levels().getFirst().gdd()) * 1e24)
                .map(gdd -> new Simulator.Findings(
                        Map.of(0, new RunFigure(30 - gdd / 100, true, Double.NaN, gdd > 1000 ? 40 : 1)), Map.of()))
                .toList();
        Outcome outcome = Designer.design(brief(link, parts, 40), simulator, _ -> {});
        assertTrue(outcome.chosen().orElseThrow().cost() > 60);
        assertFalse(outcome.exact());
        assertTrue(outcome.designs().stream().allMatch(design -> design.cost() > 60));
    }

    /** A probe is centred on other channels than its link, and must be the same line for every channel. */
    @Test
    void aProbeHasTheBudgetOfItsLink() throws Exception {
        Link link = link("<limits osnr='15 dB'/>" + comb(40)
                + "<span fiber='SSMF' length='90 km' loss='20 dB' dispersion='1500 ps/nm'/>"
                + "<amplifier gain='25 dB' noiseFigure='5 dB' tilt='0.4 dB/THz'/><compensator dispersion='-1000 ps/nm' slope='-2 ps/nm^2'/>"
                + "<span fiber='LEAF' length='60 km'/>");
        LimitCheck whole = check(link);
        List<Probe> probes = Probe.of(whole, catalog(), true);
        assertTrue(probes.stream()
                .flatMap(probe -> probe.channels().stream())
                .toList()
                .containsAll(List.of(0, 20, 39)));
        for (Probe probe : probes) {
            assertEquals(5, budget(probe.link()).simulated().length);
            for (ChannelState channel : check(probe.link()).channels()) {
                ChannelState own = whole.channels().get(channel.index());
                assertEquals(own.dispersion(), channel.dispersion(), 0.05);
                assertEquals(own.power(), channel.power(), 0.002);
                // An amplifier's noise has the photon energy of the grid's carrier, which moves by up to 1%.
                assertEquals(own.osnr(), channel.osnr(), 0.044);
            }
        }
    }
}
