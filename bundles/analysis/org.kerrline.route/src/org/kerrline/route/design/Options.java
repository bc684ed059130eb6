package org.kerrline.route.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kerrline.route.ModulePart;
import org.kerrline.route.search.Demand;

/** Every site equipped in every way that is worth having, at one step of the ladder of powers. */
record Options(int step, SitePlanner planner, List<List<List<Arrangement>>> arrangements, Demand[][][] demands) {
    static Options of(int step, SitePlanner planner, int sites, List<ModulePart> modules) {
        List<List<List<Arrangement>>> all = IntStream.range(0, sites)
                .mapToObj(site -> planner.arrangements(site, modules))
                .toList();
        Demand[][][] demands = new Demand[sites][modules.size() + 1][];
        for (int site = 0; site < sites; site++) {
            List<List<Arrangement>> own = all.get(site);
            Arrays.setAll(
                    demands[site],
                    m -> own.get(m).stream().map(Arrangement::demand).toArray(Demand[]::new));
        }
        return new Options(step, planner, all, demands);
    }

    /** The first site that cannot be equipped at all. */
    OptionalInt impossibleSite() {
        return IntStream.range(0, demands.length)
                .filter(site -> arrangements.get(site).stream().allMatch(List::isEmpty))
                .findFirst();
    }
}
