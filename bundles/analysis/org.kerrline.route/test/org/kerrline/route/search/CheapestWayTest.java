package org.kerrline.route.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheapestWayTest {
    private static final int SITES = 5;
    private static final int MODULES = 4;
    private static final int ARRANGEMENTS = 2;

    /** Every choice of modules and arrangements is tried, with limits on the noise and the DGD that bind. */
    @Test
    void itEqualsExhaustiveSearch() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            DispersionProblem problem = problem(random);
            Demand[][][] options = new Demand[SITES][MODULES][ARRANGEMENTS];
            Arrays.stream(options)
                    .flatMap(Arrays::stream)
                    .forEach(each -> Arrays.setAll(
                            each, _ -> new Demand(random.nextInt(40), random.nextDouble(), random.nextDouble())));
            Demand limits = new Demand(Double.POSITIVE_INFINITY, random.nextDouble(1.5, 3), random.nextDouble(1.5, 5));
            DispersionGraph graph =
                    DispersionGraph.forCost(problem, ShortestWays.priced(options, ShortestWays.BY_COST));
            CheapestWay search = new CheapestWay(new ShortestWays(graph, options), limits);
            double least = exhaustive(problem, options, limits, 0, new double[2], Demand.NONE);
            assertEquals(
                    least,
                    search.way().map(way -> way.demand().cost()).orElse(Double.POSITIVE_INFINITY),
                    "seed " + seed);
            assertEquals(Double.POSITIVE_INFINITY, search.lostFrom());
            solved += Double.isFinite(least) ? 1 : 0;
        }
        assertTrue(solved > 100 && solved < 300, solved + " have a solution");
    }

    private static DispersionProblem problem(Random random) {
        List<DispersionProblem.Compensation> modules = new ArrayList<>(List.of(DispersionProblem.Compensation.NONE));
        for (int m = 1; m < MODULES; m++) {
            double dispersion = -300.0 * m - random.nextInt(200);
            modules.add(new DispersionProblem.Compensation(dispersion, dispersion, -random.nextInt(6)));
        }
        List<DispersionProblem.Bounds> sites = new ArrayList<>();
        double fiber = 0;
        for (int site = 0; site < SITES; site++) {
            double width = site == SITES - 1 ? 250.5 : 800.5;
            sites.add(new DispersionProblem.Bounds(
                    new double[] {fiber - 30 * site, fiber + 30 * site},
                    new double[] {-width, -width},
                    new double[] {width, width}));
            fiber += 200 + random.nextInt(900);
        }
        return new DispersionProblem(new double[] {1, 1}, new double[] {-15, 15}, modules, sites);
    }

    private static double exhaustive(
            DispersionProblem problem, Demand[][][] options, Demand limits, int site, double[] totals, Demand sum) {
        if (site == SITES) {
            return sum.noise() <= limits.noise() && sum.squaredDgd() <= limits.squaredDgd()
                    ? sum.cost()
                    : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        DispersionProblem.Bounds bounds = problem.sites().get(site);
        for (int m = 0; m < MODULES; m++) {
            DispersionProblem.Compensation module = problem.modules().get(m);
            double[] next = {
                totals[0] + module.low() - 15 * module.slope(), totals[1] + module.low() + 15 * module.slope()
            };
            if (IntStream.range(0, 2).allMatch(c -> Math.abs(bounds.fiber()[c] + next[c]) <= bounds.high()[c])) {
                for (Demand option : options[site][m]) {
                    least = Math.min(least, exhaustive(problem, options, limits, site + 1, next, sum.plus(option)));
                }
            }
        }
        return least;
    }
}
