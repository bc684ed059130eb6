package org.kerrline.planner;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Launch;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Receiver;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Transmission;

/** Checks a link's receiver against its transmitters. */
final class ReceiverPlanner {
    private ReceiverPlanner() {}

    static Optional<Values> values(Parts parts, Launch launch, Problems problems) {
        Link link = parts.link();
        Receiver node = Objects.requireNonNullElseGet(link.getReceiver(), LinkFactory.eINSTANCE::createReceiver);
        boolean whole = !problems.hasErrors();
        return problems.attributes(node)
                .flatMap(values -> problems.attempt(node, () -> {
                    if (whole && node == link.getReceiver()) {
                        check(values, launch, parameter -> parts.applies(parameter, node), problems.warningsOn(node));
                    }
                    return values;
                }));
    }

    /** How many the link has at most, with each other source as one. */
    static int channels(Launch launch) {
        List<Transmission> combs = Transmission.among(launch);
        return combs.stream().mapToInt(comb -> comb.load().size()).sum()
                + launch.emitters().size()
                - combs.size();
    }

    private static void check(Values values, Launch launch, Predicate<Parameter> applies, Warnings warnings) {
        List<Channel> channels = Channel.of(launch);
        if (channels.isEmpty()) {
            warnings.warn("no-transmitter", "The receiver has no data to detect. Add a <transmitter>, or remove it.");
            return;
        }
        int most = channels(launch);
        if (values.numberOr(OfReceiver.CHANNEL, 1) > most) {
            throw new ParameterException(
                    OfReceiver.CHANNEL, "There is no such channel. Choose one from 1 to " + most + ".");
        }
        if (values.integer(OfReceiver.BACK_PROPAGATION) > 0 && values.has(OfReceiver.DISPERSION)) {
            throw new ParameterException(
                    OfReceiver.DISPERSION, "Back-propagation undoes the link's own dispersion. Remove this.");
        }
        int symbols = channels.stream()
                .mapToInt(channel -> channel.modulation().symbols())
                .min()
                .orElseThrow();
        if (values.numberOr(OfReceiver.EQUALISER_TAPS, 0) > Math.max(1, symbols / 16)) {
            throw new ParameterException(
                    OfReceiver.EQUALISER_TAPS, "Each tap takes 16 symbols to train. Use fewer taps, or more symbols.");
        }
        if (values.numberOr(OfReceiver.FFE_TAPS, 0) > Math.max(1, symbols / 16)) {
            throw new ParameterException(
                    OfReceiver.FFE_TAPS, "Each tap takes 16 symbols to train. Use fewer taps, or more symbols.");
        }
        Tag.RECEIVER.description().parameters().stream()
                .filter(parameter -> values.has(parameter) && !applies.test(parameter))
                .forEach(idle -> warnings.warn(
                        "unused-setting",
                        "The receiver's " + idle + " has no effect on this format"
                                + (idle == OfReceiver.THERMAL_NOISE || idle == OfReceiver.QUANTUM_EFFICIENCY
                                        ? " without an oscillatorPower. Add that, or remove this."
                                        : ". Remove it.")));
    }
}
