package org.kerrline.library;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.io.Export;
import org.kerrline.io.Inputs;
import org.kerrline.io.SavedResult;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.verification.CheckedRun;

/** A simulation of a link, as far as it got. Fields are in √W and distances in m, unless the link is normalized. */
public final class LinkRun {
    private final SavedResult saved;
    private final Plan plan;
    private @Nullable Optional<ReceiverReport> receiver;

    /**
     * @param sampled whether the field along the link is wanted
     * @hidden for Kerrline itself
     */
    public LinkRun(Plan asked, boolean sampled, Progress progress) {
        CheckedRun run = sampled ? new CheckedRun(asked) : new CheckedRun(asked, 0);
        Result result = run.run(progress);
        plan = run.plan();
        saved = new SavedResult(result, plan.provenance());
    }

    /** @hidden for Kerrline itself */
    public SavedResult saved() {
        return saved;
    }

    /** The one that the run came to, if the link leaves it open. */
    public Grid grid() {
        return saved.result().grid();
    }

    /** Why it did not reach the end of the link; nothing if it did. */
    public Optional<String> failure() {
        return saved.result().shortfall();
    }

    /**
     * A copy of the field at the output.
     *
     * @throws KerrlineException with the {@link #failure}
     */
    public Field field() {
        failure().ifPresent(reason -> {
            throw KerrlineException.failed(reason);
        });
        return saved.result().last().field().copy();
    }

    /** Where the field was kept, from the input on. */
    public double[] distances() {
        return saved.result().samples().stream().mapToDouble(Sample::z).toArray();
    }

    /** A copy of the field at one of the {@link #distances}. */
    public Field fieldAt(int sample) {
        return saved.result().samples().get(sample).field().copy();
    }

    /** The reasons to doubt the result, each with its fixed name in square brackets. */
    public List<String> warnings() {
        return saved.result().warnings().stream()
                .map(warning -> warning.message() + " [" + warning.code() + "]")
                .toList();
    }

    /**
     * Detects the channels, if the link has any and the run is done.
     *
     * @hidden for Kerrline itself
     */
    public synchronized Optional<ReceiverReport> receiver() {
        Optional<ReceiverReport> known = receiver;
        if (known == null) {
            known = failure().isEmpty() && ReceiverReport.suits(plan)
                    ? Optional.of(new ReceiverReport(Budget.of(plan), saved.result()))
                    : Optional.empty();
            receiver = known;
        }
        return known;
    }

    /** @hidden for Kerrline itself */
    public Optional<Report> received() {
        return receiver().map(found -> found.at(saved.result().last(), ColourMap.MAGMA));
    }

    /** The summary of the run, with what its receiver and monitors measure under the key "receiver". */
    public Findings figures() {
        return figures(received());
    }

    /**
     * @param received what {@link #received} gave
     * @hidden for Kerrline itself
     */
    public Findings figures(Optional<Report> received) {
        JsonObject json = JsonParser.parseString(saved.summary(plan.fourier())).getAsJsonObject();
        received.ifPresent(report -> json.add("receiver", JsonParser.parseString(report.json())));
        Report rest = received.orElse(Report.NONE);
        return new Findings(
                new Report(
                        rest.listings(),
                        rest.notes(),
                        rest.figures(),
                        new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(json)),
                warnings());
    }

    /** As an NPZ file, which NumPy and the workbench open. It replaces the file in one step. */
    public void save(Path file) throws IOException {
        Inputs.of(saved.provenance()).requireAbsent(file);
        Export.NPZ.write(saved, plan.fourier(), file);
    }
}
