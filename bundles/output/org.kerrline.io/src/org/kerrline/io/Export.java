package org.kerrline.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.kerrline.api.field.Fourier;
import org.kerrline.figures.Csv;
import org.kerrline.figures.NamedFigures;
import org.kerrline.files.AtomicFile;
import org.kerrline.link.LinkWriter;
import org.kerrline.results.Result;

/** The files that a result can be written as. */
public enum Export {
    /** All of it, in a form that Kerrline can open again. */
    NPZ("npz", "Whole result, for NumPy and Kerrline"),
    MAT("mat", "Whole result, for MATLAB"),
    FIELD("csv", "Output field"),
    SPECTRUM("csv", "Output spectrum"),
    DISTANCE("csv", "Figures along the link"),
    AUTOCORRELATION("csv", "Output autocorrelation"),
    SPECTROGRAM("csv", "Output spectrogram"),
    /** The link as it was run, with its file names fit for the new place. */
    LINK("link", "Link");

    private final String extension;
    private final String label;

    Export(String extension, String label) {
        this.extension = extension;
        this.label = label;
    }

    public String extension() {
        return extension;
    }

    public String label() {
        return label;
    }

    /** Replaces the file in one step. */
    public void write(SavedResult saved, Fourier fourier, Path file) throws IOException {
        Result result = saved.result();
        boolean ofPulses = this == AUTOCORRELATION || this == SPECTROGRAM;
        if (ofPulses && !result.grid().isTimeWindow()) {
            throw new IOException("it needs a time window, and this grid has axes. Export the field.");
        }
        if ((this == FIELD || this == SPECTRUM || ofPulses) && result.status() != Result.Status.DONE) {
            throw new IOException(
                    "the run did not finish, so it has no output. Export it as NPZ or MAT to keep what there is.");
        }
        AtomicFile.write(file, out -> {
            switch (this) {
                case NPZ -> saved.writeArchive(out, fourier, Map.of());
                case MAT -> saved.writeMat(out, fourier, Map.of());
                case FIELD -> new ResultTables(result, fourier, out).field();
                case SPECTRUM -> new ResultTables(result, fourier, out).spectrum();
                case DISTANCE -> new ResultTables(result, fourier, out).distance();
                case AUTOCORRELATION -> new ResultTables(result, fourier, out).autocorrelation();
                case SPECTROGRAM ->
                    Csv.write(
                            new NamedFigures(result, fourier)
                                    .named("spectrogram")
                                    .getFirst(),
                            out);
                case LINK ->
                    out.write(LinkWriter.write(
                                    SavedLink.restored(saved.provenance(), file).link())
                            .getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
