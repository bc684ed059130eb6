package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kerrline.api.Contribution;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Model;

/** Tells which plug-in a fault is in, from its stack trace. */
public final class Blame {
    private Blame() {}

    /** Names the culprit, or all the suspects if the trace shows none, in sentences that begin in lower case. */
    public static String describe(Throwable fault, List<? extends Contribution> suspects) {
        List<? extends Contribution> culprits = culprits(fault, suspects);
        String place = frameIn(fault, suspects)
                .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        String names = (culprits.isEmpty() ? suspects : culprits)
                .stream().map(Blame::name).collect(Collectors.joining(" or "));
        return (names.isEmpty() ? "Kerrline" : names) + " has a fault (" + fault + place
                + "). Report it to its author.";
    }

    /** Those whose package the fault arose in, or was last passed through. */
    public static <T extends Contribution> List<T> culprits(Throwable fault, List<T> suspects) {
        return frameIn(fault, suspects)
                .map(frame -> {
                    List<T> neighbours = suspects.stream()
                            .filter(each -> sharesPackage(frame, each))
                            .toList();
                    List<T> owners = neighbours.stream()
                            .filter(each -> (frame.getClassName() + "$")
                                    .startsWith(each.getClass().getName() + "$"))
                            .toList();
                    return owners.isEmpty() ? neighbours : owners;
                })
                .orElse(List.of());
    }

    private static Optional<StackTraceElement> frameIn(Throwable fault, List<? extends Contribution> suspects) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> suspects.stream().anyMatch(each -> sharesPackage(frame, each)))
                .findFirst();
    }

    private static boolean sharesPackage(StackTraceElement frame, Contribution suspect) {
        String type = frame.getClassName();
        return type.substring(0, Math.max(0, type.lastIndexOf('.')))
                .equals(suspect.getClass().getPackageName());
    }

    /** Such as "the model gnlse". */
    public static String name(Contribution contribution) {
        String kind = switch (contribution) {
            case Model _ -> "model";
            case Integrator _ -> "integrator";
            default -> "element";
        };
        return "the " + kind + " " + contribution.description().id();
    }

    /** The same as {@link #describe}, to stand by itself. */
    public static String sentence(Throwable fault, List<? extends Contribution> suspects) {
        String text = describe(fault, suspects);
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
