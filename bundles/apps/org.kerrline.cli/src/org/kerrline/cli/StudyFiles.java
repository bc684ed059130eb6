package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.files.Folders;
import org.kerrline.files.OutputFolder;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.io.FolderKind;
import org.kerrline.study.RunStore;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.report.StudyReport;

/** The files that {@code kerrline study} writes beside its stored runs. */
final class StudyFiles {

    private static final String OPTIMUM = "optimum.link";

    private final OutputFolder folder;
    private final StudyPlan plan;

    StudyFiles(Path folder, StudyPlan plan, ProtectedFiles inputs) {
        this.folder = FolderKind.STUDY.at(folder, inputs);
        this.plan = plan;
    }

    /** Checks the folder, and removes what an earlier study wrote so that it is not taken for this one's. The stored runs stay. */
    void prepare() throws IOException {
        RunStore.requireKnownFormat(folder.path());
        // Which plots there are depends on the runs, so the names come from what is in the folder.
        String[] present = Objects.requireNonNullElse(
                Folders.realPath(folder.path()).toFile().list(), new String[0]);
        Pattern written = Pattern.compile(names());
        // "Table.csv" is in the way only where the file system takes "table.csv" for it.
        Stream<String> candidates = Arrays.stream(present)
                .flatMap(name -> Stream.of(name, name.toLowerCase(Locale.ROOT)))
                .filter(written.asMatchPredicate())
                .filter(name -> !(name.equals(OPTIMUM) && studiesItsOptimum()));
        Output.requireFolder(
                folder, Stream.concat(candidates, Stream.of("runs/")).toList());
        Output.write(folder, new LinkedHashMap<>());
    }

    /** A pattern for all that a study of this kind may write. */
    private String names() {
        String measure = plan.measures().stream()
                .map(each -> each.metric().key(each.channel()).replaceAll("[^\\w-]+", "-"))
                .collect(Collectors.joining("|", "(", ")"));
        boolean fields = plan.keepsFields();
        String plots = switch (plan.kind()) {
            case SWEEP -> "(" + measure + "(-deviation|-outage)?" + (fields ? "|coherence" : "") + ")(-map)?(-\\d+)?";
            case OPTIMISE -> "progress|variable-\\d+";
            case ENSEMBLE -> measure + "-histogram(-\\d+)?" + (fields ? "|coherence|mean-spectrum" : "");
            case TOLERANCE -> measure + "-histogram(-\\d+)?" + (fields ? "|field" : "");
        };
        return "table\\.csv|study\\.json|(" + plots + ")\\.(svg|csv)"
                + (plan.kind() == StudyPlan.Kind.OPTIMISE ? "|optimum\\.link" : "")
                + (plan.kind() == StudyPlan.Kind.TOLERANCE && fields ? "|(mean|variance|pseudo-variance)\\.npy" : "");
    }

    /** An earlier optimum may be optimised further where it lies. It is then left as it is. */
    private boolean studiesItsOptimum() {
        return ProtectedFiles.NONE
                .and(plan.variants().file(), "the link itself")
                .contains(folder.path().resolve(OPTIMUM));
    }

    /** The files take the place of the earlier ones in one step. */
    void write(StudyReport report) {
        Output.write(folder, report.files(folder.path()));
    }
}
