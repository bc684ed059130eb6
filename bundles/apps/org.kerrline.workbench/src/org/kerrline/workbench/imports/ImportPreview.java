package org.kerrline.workbench.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.History;
import org.kerrline.editing.Imports;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.tables.Preview;
import org.kerrline.workbench.base.Document;

/**
 * Works out in the background what an import would come to, on a copy of the link.
 *
 * @param wavelength of the link's grid, if it has one
 */
record ImportPreview(Document document, Link copy, Path location, Catalog catalog, OptionalDouble wavelength) {
    /**
     * With no preview, the text says what is wrong.
     *
     * @param action makes the import in the real link
     */
    record Outcome(Optional<Preview> preview, String text, boolean doubtful, Runnable action) {
        static Outcome refusal(String text) {
            return new Outcome(
                    Optional.empty(), Character.toUpperCase(text.charAt(0)) + text.substring(1), true, () -> {});
        }
    }

    /** It is called on the display's thread. */
    static ImportPreview of(Document document, Catalog catalog, OptionalDouble wavelength) {
        return new ImportPreview(document, EcoreUtil.copy(document.link()), document.location(), catalog, wavelength);
    }

    Outcome outcome(Layout layout, Destination.Choice choice) {
        if (!layout.question().isEmpty()) {
            return Outcome.refusal(layout.question());
        }
        try {
            Preview preview = Preview.of(layout, wavelength.orElse(1));
            return choice.edit().isPresent()
                    ? edit(layout, preview, choice.edit().get())
                    : comparison(layout, preview, choice.resolution());
        } catch (IOException | ParameterException wrong) {
            return Outcome.refusal(String.valueOf(wrong.getMessage()));
        }
    }

    private static String describe(Layout layout, Preview preview) {
        return preview.describe() + "."
                + (layout.assumed() ? " Check the columns: " + String.join("; ", layout.assumptions()) + "." : "");
    }

    private Outcome comparison(Layout layout, Preview preview, String resolution) throws IOException {
        MeasuredSpectrum spectrum = MeasuredSpectrum.of(
                layout, Constants.angularFrequency(wavelength.orElseThrow()), MeasuredSpectrum.resolution(resolution));
        String width = spectrum.resolution().isPresent()
                ? " Resolution "
                        + Measure.WAVELENGTH.format(spectrum.resolution().getAsDouble(), UnitSystem.PHYSICAL) + "."
                : " With no resolution, the simulated spectrum is not filtered.";
        StringBuilder warnings = new StringBuilder();
        Preview.warn(layout, (_, message) -> warnings.append("\n").append(message));
        return new Outcome(
                Optional.of(preview),
                describe(layout, preview) + width + warnings,
                layout.assumed() || !warnings.isEmpty(),
                () -> document.runs().compareWith(Optional.of(spectrum)));
    }

    /** It tells of the problems that the edit would add. */
    private Outcome edit(Layout layout, Preview preview, BiFunction<Imports, FileReference, Command> edit) {
        FileReference reference = layout.reference().options().isEmpty() ? layout.concise() : layout.stated();
        Set<String> before = problems().collect(Collectors.toSet());
        History trial = new History(copy, () -> catalog, () -> {});
        trial.execute(edit.apply(new Imports(trial.edits(), location), reference));
        String caused = problems()
                .filter(message -> !before.contains(message))
                .limit(2)
                .map(message -> "\n" + message)
                .collect(Collectors.joining());
        return new Outcome(
                Optional.of(preview),
                describe(layout, preview) + caused,
                layout.assumed() || !caused.isEmpty(),
                () -> apply(edit.apply(new Imports(document.edits(), document.location()), reference)));
    }

    private Stream<String> problems() {
        return Planner.plan(copy, location, catalog).problems().stream().map(Problem::message);
    }

    /** What the import adds is selected, since a new fiber has only its table and needs the rest. */
    private void apply(Command importing) {
        Set<Node> before = Nodes.all(document.link()).collect(Collectors.toSet());
        document.history().execute(importing);
        Nodes.all(document.link())
                .filter(node -> (node instanceof Span || node instanceof Source) && !before.contains(node))
                .findFirst()
                .ifPresent(node -> document.select(List.of(node)));
    }
}
