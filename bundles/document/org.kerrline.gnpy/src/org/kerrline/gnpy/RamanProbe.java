package org.kerrline.gnpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.link.Problem;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;

/** Finds what fibers with Raman scattering leave of some channels, by the account of a link that has only them. */
record RamanProbe(Catalog catalog, Path network) {
    /** For each comb, the power of each of its channels at the end in dBm. */
    List<double[]> outputs(List<Comb> combs, List<Hop> passive) throws IOException {
        LinkBuilder builder = new LinkBuilder(combs, 1, true);
        for (Hop hop : passive) {
            builder.addPassive(hop);
        }
        Planning planning = Planner.forBudget(builder.link(), network, catalog);
        Plan plan = planning.plan()
                .orElseThrow(() ->
                        new IOException(network + ": \"" + passive.getFirst().uid() + "\" cannot be imported. "
                                + planning.problems().stream()
                                        .filter(problem -> problem.code().isEmpty())
                                        .map(Problem::message)
                                        .findFirst()
                                        .orElse("")));
        LightAccount account = LightAccount.of(plan, Carrier.of(plan));
        try {
            plan.line().walk(stage -> {
                account.pass(stage);
                return true;
            });
        } catch (UnsolvedSpan unsolved) {
            throw new IOException(network + ": " + unsolved.getMessage(), unsolved);
        }
        List<double[]> outputs = new ArrayList<>();
        for (Comb comb : combs) {
            int below = combs.stream()
                    .filter(other -> other.first() < comb.first())
                    .mapToInt(Comb::count)
                    .sum();
            outputs.add(account.reading().levels().stream()
                    .skip(below)
                    .limit(comb.count())
                    .mapToDouble(Level::dBm)
                    .toArray());
        }
        return outputs;
    }

    static double mean(double[] powers) {
        return AmplifierType.decibels(
                Arrays.stream(powers).map(AmplifierType::ratio).average().orElseThrow());
    }
}
