package org.kerrline.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.results.Failure;
import org.kerrline.results.FaultLog;

/** Tells from a stack trace whose fault it is, and puts the trace in the {@link FaultLog}. */
public final class FaultAttribution {
    private static final String OURS = "org.kerrline.";

    /** Java, the product's libraries and the plug-in API work for whoever calls them, so a fault in them is the caller's. */
    private static final Pattern SHARED = Pattern.compile(
            "(javax?|jdk|sun|com\\.sun|org\\.(eclipse|osgi|ejml|jtransforms|hipparchus|apache)|com\\.google"
                    + "|de\\.siegmar|io\\.jhdf|us\\.hebi|picocli|org\\.kerrline\\.(api|numerics|discrete))\\..*");

    private FaultAttribution() {}

    /** @param suspects the plug-ins that were at work */
    public static Failure of(Throwable fault, List<? extends Contribution> suspects) {
        if (fault instanceof OutOfMemoryError exhausted) {
            return Failure.outOfMemory(exhausted);
        }
        List<Contribution> culprits = culprits(fault, suspects);
        boolean ours = culprits.stream().allMatch(FaultAttribution::isBuiltIn);
        String place = frames(fault)
                .filter(frame -> culprits.stream().anyMatch(each -> sharesPackage(frame, each)))
                .findFirst()
                .or(() -> frames(fault).findFirst())
                .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        String log = FaultLog.record(fault)
                .map(file -> ", with the stack trace in " + file)
                .orElse("");
        String culprit = names(culprits.stream());
        if (!ours) {
            String message =
                    "The " + culprit + " has a fault (" + fault + place + "). Report it to its author" + log + ".";
            return new Failure(Failure.Kind.PLUGIN, culprit, message, Optional.of(fault));
        }
        // A null from a plug-in shows only where it is used.
        String doubt =
                fault instanceof NullPointerException ? names(suspects.stream().filter(each -> !isBuiltIn(each))) : "";
        String message = "Kerrline has a fault" + (culprit.isEmpty() ? "" : " in its " + culprit) + " (" + fault + place
                + ")" + (doubt.isEmpty() ? "" : ", unless the " + doubt + " returned null") + ". Please report it" + log
                + ".";
        return new Failure(Failure.Kind.KERRLINE, culprit, message, Optional.of(fault));
    }

    /**
     * The plug-ins whose code the fault arose in; none if it arose in the rest of Kerrline. Code that is neither ours nor in
     * the package of a suspect came with a plug-in: the nearest suspect that called it, or else any that the user installed.
     */
    public static List<Contribution> culprits(Throwable fault, List<? extends Contribution> suspects) {
        boolean foreign = false;
        for (StackTraceElement frame : frames(fault).toList()) {
            List<Contribution> owners = owners(frame, suspects);
            boolean ours = frame.getClassName().startsWith(OURS);
            if (ours && foreign) {
                return suspects.stream()
                        .filter(each -> !isBuiltIn(each))
                        .map(Contribution.class::cast)
                        .toList();
            }
            if (ours || !owners.isEmpty()) {
                return owners;
            }
            foreign = true;
        }
        return List.of();
    }

    private static Stream<StackTraceElement> frames(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> !SHARED.matcher(frame.getClassName()).matches());
    }

    /** Of several plug-ins in one package, the one whose own class it is, if any. */
    private static List<Contribution> owners(StackTraceElement frame, List<? extends Contribution> suspects) {
        List<Contribution> neighbours = suspects.stream()
                .filter(each -> sharesPackage(frame, each))
                .map(Contribution.class::cast)
                .toList();
        List<Contribution> exact = neighbours.stream()
                .filter(each ->
                        (frame.getClassName() + "$").startsWith(each.getClass().getName() + "$"))
                .toList();
        return exact.isEmpty() ? neighbours : exact;
    }

    private static boolean sharesPackage(StackTraceElement frame, Contribution suspect) {
        String type = frame.getClassName();
        return type.substring(0, Math.max(0, type.lastIndexOf('.')))
                .equals(suspect.getClass().getPackageName());
    }

    private static boolean isBuiltIn(Contribution plugin) {
        return plugin.getClass().getName().startsWith(OURS);
    }

    private static String names(Stream<? extends Contribution> plugins) {
        return plugins.map(PluginKind::name).collect(Collectors.joining(" or the "));
    }
}
