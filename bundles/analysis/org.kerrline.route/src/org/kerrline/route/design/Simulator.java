package org.kerrline.route.design;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.kerrline.link.model.Link;
import org.kerrline.route.check.RunFigure;

/** Runs links. The studies provide it, on all cores or on a cluster. */
@FunctionalInterface
public interface Simulator {
    /**
     * What came of one link.
     *
     * @param channels by their indices; none if the run failed
     * @param warnings and the reason for a failure, in whole sentences, by their codes
     */
    record Findings(Map<Integer, RunFigure> channels, Map<String, String> warnings) {
        public List<String> sentences() {
            return List.copyOf(warnings.values());
        }
    }

    /**
     * One for each link.
     *
     * @param file what their file names are relative to
     * @throws InterruptedIOException if the user has stopped it
     */
    List<Findings> run(List<Link> links, Path file) throws IOException;
}
