package org.kerrline.route.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.route.Catalogue;
import org.kerrline.route.Datasheet;
import org.kerrline.route.TransceiverPart;
import org.kerrline.route.check.ChannelState;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.RunFigure;
import org.kerrline.signal.Channel;
import org.kerrline.signal.TransmitterSettings;

/**
 * A link that simulates some channels of another with their neighbours, up to their receiver.
 *
 * @param channels the indices of those that it speaks for
 */
public record Probe(Link link, Set<Integer> channels) {
    /** So many channels are run together. A coherent receiver gets the interference of the rest from the budget, and a photodiode does not. */
    private static final int DIRECT_CHANNELS = 5;

    private static final int COHERENT_CHANNELS = 3;

    /** A comb of up to so many is run whole. */
    private static final int WHOLE_COMB = 8;

    /** The accuracy in dB that serves to compare designs. With some hundred symbols, Q changes by as much from seed to seed. */
    private static final double ROUGH = 0.3;

    /**
     * For each site with receivers, its two outer channels, which have the extremes of dispersion.
     *
     * @param thorough whether also the middle one, which has the most neighbours, and the one with the least OSNR. A probe
     *     that is not thorough is solved roughly, and with another seed than the link's.
     */
    public static List<Probe> of(LimitCheck check, Catalog catalog, boolean thorough) {
        List<Probe> probes = new ArrayList<>();
        synchronized (check.link()) {
            List<Optional<Source>> senders = LimitCheck.senders(
                    check.link(), check.budget().plan(), check.budget().carriers());
            for (int site = 0; site < check.sites().size(); site++) {
                List<ChannelState> received = check.receivedAt(site).stream()
                        .filter(channel -> senders.get(channel.index()).isPresent())
                        .toList();
                Set<Integer> open =
                        received.stream().map(ChannelState::index).collect(Collectors.toCollection(HashSet::new));
                for (int index : wanted(received, thorough)) {
                    if (open.contains(index)) {
                        Link link = upTo(site, check, thorough);
                        Set<Integer> covered = senders.size() <= WHOLE_COMB
                                ? new HashSet<>(open)
                                : narrow(link, check, senders, index, catalog);
                        covered.retainAll(open);
                        open.removeAll(covered);
                        probes.add(new Probe(link, covered));
                    }
                }
            }
        }
        return probes;
    }

    private static int[] wanted(List<ChannelState> received, boolean thorough) {
        return received.isEmpty()
                ? new int[0]
                : Stream.of(
                                received.getFirst(),
                                received.getLast(),
                                received.get(received.size() / 2),
                                Collections.min(
                                        received,
                                        Comparator.comparingDouble(channel -> Datasheet.rounded(channel.osnr(), 1))))
                        .limit(thorough ? 4 : 2)
                        .mapToInt(ChannelState::index)
                        .toArray();
    }

    /** With nothing that does not change the run, so that a stored one is found again. */
    private static Link upTo(int site, LimitCheck check, boolean thorough) {
        Link link = EcoreUtil.copy(check.link());
        LinkLayout.equip(link, Catalogue.of(link).all(TransceiverPart.class));
        link.getElements().clear();
        check.route().elements().subList(0, check.route().sites().get(site).end()).stream()
                .filter(element -> !(element instanceof Monitor))
                .forEach(element -> link.getElements().add(EcoreUtil.copy(element)));
        link.getParts().clear();
        link.setLimits(null);
        link.setStudy(null);
        Plan plan = check.budget().plan();
        link.setSeed(Long.toString(plan.setup().seed() + (thorough ? 0 : 1)));
        if (!thorough && plan.origin().decibels().orElse(ROUGH) < ROUGH) {
            link.getSolver().setAccuracy(ROUGH + " dB");
        }
        link.getSources().stream()
                .filter(Parts::sendsData)
                .forEach(source -> set(link, source, TransmitterSettings.SIMULATED.key(), ""));
        return link;
    }

    /** Lets the link run only the channels about one, and tells which of them have both their neighbours. */
    private static Set<Integer> narrow(
            Link link, LimitCheck check, List<Optional<Source>> senders, int index, Catalog catalog) {
        List<Carrier> carriers = check.budget().carriers();
        List<Integer> comb = IntStream.range(0, senders.size())
                .filter(k -> senders.get(k).equals(senders.get(index)))
                .boxed()
                .toList();
        int count = Math.min(
                comb.size(),
                carriers.get(index).data(Channel.class).orElseThrow().isCoherent()
                        ? COHERENT_CHANNELS
                        : DIRECT_CHANNELS);
        int first = Math.clamp(comb.indexOf(index) - count / 2, 0, comb.size() - count);
        for (int k = 0; k < link.getSources().size(); k++) {
            if (Parts.sendsData(link.getSources().get(k))) {
                boolean own = senders.get(index).orElseThrow()
                        == check.link().getSources().get(k);
                set(
                        link,
                        link.getSources().get(k),
                        TransmitterSettings.SIMULATED.key(),
                        own ? Integer.toString(count) : "0");
            }
        }
        Recentring.move(
                link,
                check,
                (carriers.get(comb.get(first)).omega()
                                + carriers.get(comb.get(first + count - 1)).omega())
                        / 2,
                catalog);
        return new HashSet<>(comb.subList(
                first == 0 ? 0 : first + 1, first + count == comb.size() ? comb.size() : first + count - 1));
    }

    static void set(Link link, Node node, String key, String text) {
        Overrides.replace(link, new Overrides.Place(node, key), text);
    }

    /** Runs the probes of several checks together, and gives what they found for each. */
    public static List<Simulator.Findings> run(List<List<Probe>> probes, Simulator simulator, Path file)
            throws IOException {
        Iterator<Simulator.Findings> runs = simulator
                .run(probes.stream().flatMap(List::stream).map(Probe::link).toList(), file)
                .iterator();
        List<Simulator.Findings> merged = new ArrayList<>();
        for (List<Probe> own : probes) {
            Map<Integer, RunFigure> figures = new HashMap<>();
            Map<String, String> warnings = new LinkedHashMap<>();
            for (Probe probe : own) {
                Simulator.Findings run = runs.next();
                boolean limited = probe.link.getReceiver().getFecLimit() != null
                        || probe.link.getReceiver().getFecNgmi() != null;
                // A run that failed vouches for nothing, so it counts as a channel that fails.
                probe.channels.forEach(index -> figures.put(
                        index,
                        run.channels()
                                .getOrDefault(index, new RunFigure(Double.NaN, limited, Double.NaN, Double.NaN))));
                run.warnings().forEach(warnings::putIfAbsent);
            }
            merged.add(new Simulator.Findings(figures, warnings));
        }
        return merged;
    }
}
