package org.kerrline.study.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.figures.Csv;
import org.kerrline.figures.Svg;
import org.kerrline.files.AtomicFile;
import org.kerrline.reports.Report;
import org.kerrline.reports.Verdict;
import org.kerrline.study.RunRecord;
import org.kerrline.study.RunStore;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.plan.Variants;

/** What is shown and written of a study, as far as it got. */
public final class StudyReport {
    private static final String SUMMARY = "study.json";
    private static final String OPTIMUM = "optimum.link";
    private static final String FILES = "files";

    /** Where a run lies in a figure. In a histogram it has no y. */
    public record Mark(double x, double y, Trial trial) {}

    private final ReportBuilder builder;

    private StudyReport(ReportBuilder builder) {
        this.builder = builder;
    }

    /** It reads the stored fields of a study that keeps them. */
    public static StudyReport of(StudyOutcome outcome) throws IOException {
        ReportBuilder builder = new ReportBuilder(outcome);
        StudyPlan.Kind kind = outcome.plan().kind();
        builder.json.addProperty("format", RunStore.FORMAT);
        builder.json.addProperty("kind", kind.name().toLowerCase(Locale.ROOT));
        builder.json.addProperty("complete", outcome.complete());
        builder.json.addProperty("runs", outcome.finished());
        builder.json.addProperty("failed", outcome.failed());
        switch (kind) {
            case SWEEP -> SweepSummary.addTo(builder);
            case OPTIMISE -> OptimumSummary.addTo(builder);
            case ENSEMBLE, TOLERANCE -> Statistics.addTo(builder);
        }
        if (outcome.plan().keepsFields() && kind == StudyPlan.Kind.ENSEMBLE) {
            FieldStatistics.addCoherence(builder);
        } else if (outcome.plan().keepsFields() && kind == StudyPlan.Kind.TOLERANCE) {
            FieldStatistics.addMoments(builder);
        }
        addCaveats(builder);
        addOtherBuilds(builder);
        return new StudyReport(builder);
    }

    private static void addCaveats(ReportBuilder builder) {
        List<StudyOutcome.Entry> rows = builder.outcome.rows();
        String omitted = builder.plan.runs() > 1 && !builder.plan.isCoupled() && !builder.plan.hasNodes()
                ? " The statistics leave them out, and may be biased."
                : "";
        IntStream.range(0, rows.size())
                .filter(k -> rows.get(k).isFailed())
                .findFirst()
                .ifPresent(k -> builder.notes.add(builder.outcome.failed() + " of the runs failed." + omitted + " Run "
                        + (k + 1) + ": " + rows.get(k).run().orElseThrow().failure()));
        for (StudyMeasure measure : builder.plan.measures()) {
            long lacking = rows.stream()
                    .filter(row -> row.isDone() && Double.isNaN(row.value(measure)))
                    .count();
            if (lacking > 0) {
                builder.notes.add(measure.name() + " has no finite value in " + lacking + " of the runs." + omitted);
            }
        }
        for (String code : codes(builder.outcome)) {
            int[] warned = IntStream.range(0, rows.size())
                    .filter(k -> warnings(rows.get(k)).containsKey(code))
                    .toArray();
            builder.notes.add(warned.length + " of the runs warned of " + code + ". Run " + (warned[0] + 1) + ": "
                    + warnings(rows.get(warned[0])).get(code));
        }
    }

    private static void addOtherBuilds(ReportBuilder builder) {
        builder.outcome.rows().stream()
                .flatMap(row -> row.run().stream())
                .map(RunRecord::build)
                .filter(build -> !build.equals(builder.outcome.store().build()))
                .collect(Collectors.groupingBy(
                        build -> build.replaceFirst(" .*", ""), TreeMap::new, Collectors.counting()))
                .forEach((version, count) ->
                        builder.notes.add(count + " of the runs were stored by another build of Kerrline, " + version
                                + ". To compute them anew, delete runs in the study's folder."));
    }

    private static Map<String, String> warnings(StudyOutcome.Entry row) {
        return row.run().<Map<String, String>>map(RunRecord::warnings).orElse(Map.of());
    }

    private static List<String> codes(StudyOutcome outcome) {
        return outcome.rows().stream()
                .flatMap(row -> warnings(row).keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public StudyOutcome outcome() {
        return builder.outcome;
    }

    /** What must be said on every plot, in a few words; empty if they can be taken as they are. */
    public String caveat() {
        List<String> codes = codes(builder.outcome);
        return Stream.of(
                        builder.outcome.complete() ? "" : "Incomplete",
                        builder.outcome.failed() == 0 ? "" : builder.outcome.failed() + " failed",
                        codes.isEmpty() ? "" : "Warning: " + String.join(", ", codes))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(". "));
    }

    /** What it has found so far, in one line. */
    public Verdict verdict() {
        StudyOutcome outcome = builder.outcome;
        String found = switch (builder.plan.kind()) {
            case OPTIMISE ->
                outcome.best()
                        .map(best -> "Best: " + reading(builder.plan.goal(), best) + ".")
                        .orElse("");
            case SWEEP ->
                builder.plan.measures().stream().limit(1).map(this::extremes).collect(Collectors.joining());
            case ENSEMBLE, TOLERANCE ->
                builder.listings.stream()
                        .filter(listing ->
                                listing.headings().size() > 2 && !listing.rows().isEmpty())
                        .limit(1)
                        .map(listing -> listing.rows().getFirst().getFirst() + ": "
                                + IntStream.of(1, 2)
                                        .mapToObj(k -> listing.headings().get(k).toLowerCase(Locale.ROOT) + " "
                                                + listing.rows().getFirst().get(k))
                                        .collect(Collectors.joining(", "))
                                + ", over " + outcome.describe() + ".")
                        .collect(Collectors.joining());
        };
        return new Verdict(Verdict.Tone.PLAIN, found).withCaveat(caveat());
    }

    private String extremes(StudyMeasure measure) {
        List<StudyOutcome.Entry> rising = builder.outcome.rows().stream()
                .filter(row -> !Double.isNaN(row.value(measure)))
                .sorted(Comparator.comparingDouble(row -> row.value(measure)))
                .toList();
        return rising.isEmpty()
                ? ""
                : "Highest: " + reading(measure, rising.getLast()) + ". Lowest: " + reading(measure, rising.getFirst())
                        + ".";
    }

    private static String reading(StudyMeasure measure, StudyOutcome.Entry row) {
        return measure.name() + " " + measure.format(row.value(measure)) + " at "
                + String.join(", ", row.trial().values());
    }

    public Report report() {
        return report(builder.json.deepCopy());
    }

    /** The same, with the table of runs in its JSON. */
    public Report withTable() {
        JsonObject json = builder.json.deepCopy();
        json.add("table", StudyTable.json(builder.outcome));
        return report(json);
    }

    private Report report(JsonObject json) {
        Gson gson = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create();
        List<String> notes = builder.notes.stream().distinct().toList();
        json.add("notes", gson.toJsonTree(notes));
        return new Report(builder.listings, notes, builder.figures, gson.toJson(json)).withNote(caveat());
    }

    /** The runs in one of the report's figures. */
    public List<Mark> marks(String figure) {
        return builder.marks.getOrDefault(figure, List.of());
    }

    /** The table, the figures, any fields and last the summary, by their names in a folder. */
    public SequencedMap<String, AtomicFile.Content> files(Path folder) {
        SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>(builder.files);
        files.put("table.csv", out -> StudyTable.write(builder.outcome, out));
        report().figures().forEach((name, figure) -> {
            files.put(name + ".svg", out -> Svg.write(figure, out));
            files.put(name + ".csv", out -> Csv.write(figure, out));
        });
        Variants variants = builder.plan.variants();
        Optional<StudyOutcome.Entry> best = builder.outcome.best();
        if (best.isPresent() && !isSame(folder.resolve(OPTIMUM), variants.file())) {
            String link = variants.applied(best.get().trial(), folder.resolve(OPTIMUM));
            files.put(OPTIMUM, out -> out.write(link.getBytes(StandardCharsets.UTF_8)));
        }
        JsonObject json = builder.json.deepCopy();
        json.add(FILES, new Gson().toJsonTree(files.keySet()));
        files.put(SUMMARY, out -> out.write((report(json).json() + "\n").getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException absent) {
            return false;
        }
    }
}
