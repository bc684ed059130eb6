package org.kerrline.route.design;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.route.Catalogue;
import org.kerrline.route.ModulePart;
import org.kerrline.route.Requirements;
import org.kerrline.route.Route;
import org.kerrline.route.RouteException;
import org.kerrline.route.TransceiverPart;
import org.kerrline.route.search.Demand;
import org.kerrline.signal.Channel;

/** Chooses the transceivers, modules, amplifiers, gains, pads and launch powers of a route. */
public final class Designer {
    /** Below this Q, SNR or OSNR in dB, which is a Q of 3, hardly any code corrects the errors. */
    private static final double POOR = 9.5;

    private final Brief brief;
    private final Survey survey;
    private final Simulator simulator;
    private final Consumer<String> news;
    private final List<String> notes = new ArrayList<>();
    private final List<String> obstacles = new ArrayList<>();
    private int simulated;

    /** The designs with one choice of transceivers, and the cheapest that the budget passes. */
    private record Family(DesignSpace space, String label, Design cheapest) {}

    private Designer(Brief brief, Simulator simulator, Consumer<String> news) throws RouteException {
        this.brief = brief;
        this.simulator = simulator;
        this.news = news;
        survey = new Survey(brief);
        notes.addAll(brief.catalogue().notes());
        Catalogue own = Catalogue.of(survey.link());
        survey.route().sites().stream()
                .flatMap(site -> site.equipment().stream())
                .filter(element -> element instanceof Span
                        && own.typeOf(element, ModulePart.class).isEmpty())
                .map(Route::partName)
                .distinct()
                .forEach(name -> notes.add(
                        "The spans of " + name + " count as modules, and are replaced by those of the catalogue."));
    }

    /**
     * @param news is told what it is doing
     * @throws IOException if the simulator cannot keep its runs, or is stopped
     */
    public static Outcome design(Brief brief, Simulator simulator, Consumer<String> news)
            throws RouteException, IOException {
        try {
            return new Designer(brief, simulator, news).design();
        } catch (UnsolvedSpan unsolved) {
            throw new RouteException(String.valueOf(unsolved.getMessage()));
        }
    }

    private Outcome design() throws RouteException, IOException {
        List<Map<Source, TransceiverPart>> choices = transceivers();
        boolean thrifty = isThrifty(choices.getFirst());
        double provenUpTo =
                survey.link().getSources().size() > 1 && !choices.getFirst().isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        List<Family> families = new ArrayList<>();
        for (Map<Source, TransceiverPart> choice : choices) {
            DesignSpace space = new DesignSpace(brief, survey, choice, thrifty);
            String label = choices.size() > 1
                    ? "With "
                            + Objects.requireNonNull(choice.get(
                                            survey.link().getSources().getFirst()))
                                    .name() + ": "
                    : "";
            space.cheapest()
                    .ifPresentOrElse(
                            cheapest -> families.add(new Family(space, label, cheapest)),
                            () -> space.obstacles(brief.catalogue())
                                    .forEach(obstacle -> obstacles.add(label + obstacle)));
            provenUpTo = Math.min(provenUpTo, space.provenUpTo());
        }
        families.sort(Comparator.comparingDouble((Family family) -> thrifty ? family.cheapest.cost() : 0)
                .thenComparingDouble(family -> -family.cheapest.merit()));
        for (Family family : families) {
            List<Design> finalists = finalists(family, thrifty);
            if (!finalists.isEmpty()) {
                double cost = finalists.getFirst().cost();
                boolean exact = thrifty
                        && cost <= families.getFirst().cheapest.cost()
                        && !new Demand(provenUpTo, 0, 0).undercuts(cost);
                return outcome(family, finalists, families, thrifty, exact);
            }
        }
        return new Outcome(
                Optional.empty(),
                List.of(),
                families.isEmpty() && provenUpTo == Double.POSITIVE_INFINITY,
                simulated,
                obstacles,
                notes);
    }

    /** The one that a transmitter is named for, or else those that suit it. Only the first transmitter gets more than the cheapest. */
    private List<Map<Source, TransceiverPart>> transceivers() {
        List<Map<Source, TransceiverPart>> choices = List.of(Map.of());
        for (Source source : survey.link().getSources()) {
            Channel channel = survey.channel(survey.senders().indexOf(source));
            List<TransceiverPart> suiting = named(source)
                    .map(List::of)
                    .orElseGet(() -> brief.catalogue().all(TransceiverPart.class).stream()
                            .filter(part -> part.suits(source, channel))
                            .sorted(Comparator.comparingDouble(TransceiverPart::cost))
                            .limit(source == survey.link().getSources().getFirst() ? Long.MAX_VALUE : 1)
                            .toList());
            if (suiting.isEmpty()
                    && !brief.catalogue().all(TransceiverPart.class).isEmpty()) {
                notes.add(
                        "No transceiver of the catalogue has the format and the symbol rate of a transmitter, so that one has only the link's limits.");
            } else if (!suiting.isEmpty()) {
                choices = choices.stream()
                        .flatMap(earlier -> suiting.stream().map(part -> {
                            Map<Source, TransceiverPart> choice = new LinkedHashMap<>(earlier);
                            choice.put(source, part);
                            return choice;
                        }))
                        .toList();
            }
        }
        return choices;
    }

    /** If the catalogue has none of that name, the link's own copy counts. */
    private Optional<TransceiverPart> named(Source source) {
        return brief.catalogue()
                .typeOf(source, TransceiverPart.class)
                .or(() -> Catalogue.of(survey.link()).typeOf(source, TransceiverPart.class));
    }

    /** The typical values of a transceiver that nobody chose are no reason to save on the signal. */
    private boolean isThrifty(Map<Source, TransceiverPart> transceivers) {
        String goal = brief.settings().text(Brief.GOAL);
        boolean limited = Requirements.of(survey.link()).limitsQuality()
                || survey.hasFecLimit()
                || transceivers.keySet().stream()
                        .anyMatch(source ->
                                !brief.catalogue().generic() || named(source).isPresent());
        if (goal.equals("auto") && !limited) {
            notes.add(
                    "Nothing limits the signal, so the design with the best signal is chosen. For the cheapest, set a window, an OSNR or a FEC limit.");
        }
        return goal.equals("auto") ? limited : goal.equals("cost");
    }

    /** Those that pass, the best first. */
    private List<Design> finalists(Family family, boolean thrifty) throws RouteException, IOException {
        DesignSpace space = family.space;
        if (brief.settings().integer(Brief.TRIALS) == 0) {
            // Only the budget of a coherent link knows all that harms the signal.
            Optional<Design> aimed = thrifty ? Optional.empty() : space.aimedAt(space.firstAim(0));
            return List.of(aimed.filter(design -> space.isMapped() || design.merit() > family.cheapest.merit())
                    .orElse(family.cheapest));
        }
        Ranking ranking = new Ranking(brief, space, thrifty, simulator, news);
        List<Design> ranked = ranking.rank(family.cheapest);
        simulated += ranking.simulated();
        if (!ranked.getFirst().passes()) {
            ranked.getFirst().check().breaches().forEach(breach -> obstacles.add(family.label + breach.message()));
            obstacles.add("That is the best of " + ranking.simulated()
                    + " designs that the budget passes. Ask for less margin, widen the spacing of the"
                    + " channels, put a site into the longest span, or regenerate on the way.");
            obstacles.addAll(ranked.getFirst().warnings());
        }
        return ranked.stream().filter(Design::passes).toList();
    }

    private Outcome outcome(
            Family family, List<Design> finalists, List<Family> families, boolean thrifty, boolean exact)
            throws RouteException {
        Design chosen = finalists.getFirst();
        List<Design> offered = new ArrayList<>(finalists);
        // What is cheaper than the chosen one has failed in a run, if that was sought.
        Predicate<Design> stands = design -> !thrifty || design.cost() > chosen.cost();
        Stream.concat(families.stream().map(Family::cheapest), family.space.front(family.cheapest).stream())
                .filter(stands)
                .forEach(offered::add);
        Set<String> seen = new HashSet<>();
        offered.removeIf(design -> !seen.add(design.text()));
        offered.sort(Comparator.comparingDouble(Design::cost));
        if (family.space.assumedWindow().isBounded()) {
            notes.add("No window is set, so the receivers are kept within "
                    + family.space.assumedWindow().describe("ps/nm") + ".");
        }
        if ((chosen.check().quality() < POOR || chosen.check().lowestOsnr() < POOR)
                && Double.isNaN(chosen.check().margin())) {
            notes.add(
                    "The worst channel of the chosen design has a poor signal. Set the OSNR that it needs, or the receiver's fecLimit, to make that a limit.");
        }
        notes.addAll(chosen.warnings());
        return new Outcome(Optional.of(chosen), offered, exact, simulated, List.of(), notes);
    }
}
