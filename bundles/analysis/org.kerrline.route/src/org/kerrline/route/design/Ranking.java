package org.kerrline.route.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.ChannelState;
import org.kerrline.route.check.RunFigure;

/**
 * Chooses the power and the map by simulation. It is a pattern search over the {@link Aim}: each round runs the designs one step
 * from the best so far, and then the one that takes all the steps that helped. Where none helps, the steps are halved.
 *
 * <p>All are run with the same data and noise, so that their differences are not chance. The best of many has then had luck, so
 * the first few are run again with the link's own seed, and keep the worse figures.
 */
final class Ranking {
    private static final int FINALISTS = 2;

    /** If all of them fail, the next are tried, up to so many in all. */
    private static final int MOST_FINALISTS = 8;

    private static final double SMALLEST_STEP = 0.25;

    private final Brief brief;
    private final DesignSpace space;
    private final Simulator simulator;
    private final Consumer<String> news;
    private final boolean thrifty;
    private final Comparator<Design> bestFirst;
    private final Map<Aim, Optional<Design>> aimed = new HashMap<>();

    /** By the texts of their links. */
    private final SequencedMap<String, Design> simulated = new LinkedHashMap<>();

    /** @param thrifty whether the cheapest that passes is sought, and not the best signal */
    Ranking(Brief brief, DesignSpace space, boolean thrifty, Simulator simulator, Consumer<String> news) {
        this.brief = brief;
        this.space = space;
        this.thrifty = thrifty;
        this.simulator = simulator;
        this.news = news;
        bestFirst = Comparator.comparing((Design design) -> !design.passes())
                .thenComparingDouble(design -> thrifty && design.passes() ? design.cost() : 0)
                .thenComparingDouble(design -> design.passes() ? 0 : -marginByRun(design))
                .thenComparingDouble(design -> -design.check().quality())
                .thenComparingDouble(Design::cost);
    }

    /** It leads from the designs that fail to those that pass, which their Q or SNR then ranks. */
    private static double marginByRun(Design design) {
        return design.check().channels().stream()
                .filter(channel -> channel.run().filter(RunFigure::limited).isPresent())
                .mapToDouble(ChannelState::osnrMargin)
                .min()
                .orElse(0);
    }

    int simulated() {
        return simulated.size();
    }

    /** The finalists, the best first. It passes if any does. */
    List<Design> rank(Design cheapest) throws RouteException, IOException {
        Aim aim = space.firstAim(thrifty ? Aim.CHEAPEST : 0);
        if (!thrifty && design(aim).isEmpty()) {
            aim = Aim.first(space.firstAim(Aim.CHEAPEST).level(), 0);
        }
        simulate(Stream.concat(Stream.of(cheapest), design(aim).stream()).toList());

        for (double size = 1;
                size >= SMALLEST_STEP && simulated.size() < brief.settings().integer(Brief.TRIALS); ) {
            Aim next = improve(aim, size);
            size /= next.equals(aim) ? 2 : 1;
            aim = next;
        }
        return confirm();
    }

    private Optional<Design> design(Aim aim) throws RouteException {
        if (!aimed.containsKey(aim)) {
            aimed.put(aim, space.aimedAt(aim));
        }
        return aimed.getOrDefault(aim, Optional.empty());
    }

    /** With its figures, if it has been run. */
    private Optional<Design> result(Aim aim) {
        return aimed.getOrDefault(aim, Optional.empty())
                .flatMap(design -> Optional.ofNullable(simulated.get(design.text())));
    }

    private Aim improve(Aim aim, double size) throws RouteException, IOException {
        List<Aim> near = aim.neighbours(size, space.isMapped(), thrifty);
        simulateAims(near);
        Comparator<Aim> order = Comparator.comparing(each -> result(each).orElseThrow(), bestFirst);
        List<Aim> better = new ArrayList<>(near.stream()
                .filter(each -> result(each).isPresent() && (result(aim).isEmpty() || order.compare(each, aim) < 0))
                .toList());
        if (better.size() > 1) {
            Aim all = better.stream().reduce(aim, (sum, each) -> sum.moved(aim, each));
            simulateAims(List.of(all));
            result(all).ifPresent(_ -> better.add(all));
        }
        return better.stream().min(order).orElse(aim);
    }

    private void simulateAims(List<Aim> aims) throws RouteException, IOException {
        List<Design> designs = new ArrayList<>();
        for (Aim aim : aims) {
            design(aim).ifPresent(designs::add);
        }
        simulate(designs);
    }

    /** One that is dearer than a design that has passed cannot win, and is not run. */
    private void simulate(List<Design> designs) throws IOException {
        double ceiling = simulated.values().stream()
                .filter(design -> thrifty && design.passes())
                .mapToDouble(Design::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Set<String> seen = new HashSet<>(simulated.keySet());
        long most = brief.settings().integer(Brief.TRIALS);
        List<Design> fresh = designs.stream()
                .filter(design -> design.cost() <= ceiling && seen.add(design.text()))
                .limit(most - simulated.size())
                .toList();
        if (!fresh.isEmpty()) {
            news.accept("Simulating design " + (simulated.size() + fresh.size()) + " of at most " + most);
            run(fresh, false).forEach(design -> simulated.put(design.text(), design));
        }
    }

    private List<Design> run(List<Design> designs, boolean finalists) throws IOException {
        List<Simulator.Findings> runs = Probe.run(
                designs.stream()
                        .map(design -> Probe.of(design.check(), brief.catalog(), finalists))
                        .toList(),
                simulator,
                brief.file());
        return IntStream.range(0, designs.size())
                .mapToObj(k -> new Design(
                        designs.get(k).text(),
                        designs.get(k).check().with(runs.get(k).channels()),
                        designs.get(k).level(),
                        runs.get(k).sentences()))
                .toList();
    }

    private List<Design> confirm() throws IOException {
        List<Design> waiting = new ArrayList<>(simulated.values().stream()
                .sorted(bestFirst)
                .limit(MOST_FINALISTS)
                .toList());
        List<Design> finalists = new ArrayList<>();
        while (!waiting.isEmpty()
                && finalists.stream().noneMatch(Design::passes)
                && (finalists.isEmpty() || waiting.getFirst().passes())) {
            // Where no run can fail and the cost decides, a second is not worth its time.
            boolean tied = thrifty && Double.isNaN(waiting.getFirst().check().margin());
            List<Design> next = waiting.subList(0, Math.min(tied ? 1 : FINALISTS, waiting.size()));
            news.accept("Confirming the best with other data");
            finalists.addAll(run(next, true));
            next.clear();
        }
        finalists.sort(bestFirst);
        return finalists;
    }
}
