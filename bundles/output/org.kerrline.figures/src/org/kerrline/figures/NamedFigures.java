package org.kerrline.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kerrline.api.field.Fourier;
import org.kerrline.results.Result;

/** The plots of a result by the names that scripts use. Those of one place are of the last sample. */
public final class NamedFigures {
    private final SequencedMap<String, Supplier<List<Figure>>> all = new LinkedHashMap<>();
    private final String caveat;

    public NamedFigures(Result result, Fourier fourier) {
        caveat = result.caveat();
        View view = View.DEFAULT;
        PlotData data = new PlotData(result, fourier, view, Optional.empty());
        int last = result.samples().size() - 1;
        if (data.isBeam()) {
            BeamFigures beam = new BeamFigures(data, Optional.empty(), view);
            all.put(
                    "power",
                    () -> Stream.concat(beam.planes(last).stream(), beam.cuts(last).stream())
                            .toList());
            all.put("evolution", beam::evolution);
            all.put("spectrum", () -> beam.spectraAndPhases(last));
            all.put("distance", beam::alongTheLink);
            return;
        }
        PulseFigures pulse = new PulseFigures(data, Optional.empty(), view, last);
        MapFigures maps = new MapFigures(data, view);
        all.put("power", () -> List.of(pulse.power()));
        all.put("spectrum", () -> List.of(pulse.spectrum()));
        all.put("evolution", () -> List.of(maps.time(), maps.spectrum()));
        all.put("phase", () -> List.of(pulse.phase()));
        all.put("chirp", () -> List.of(pulse.chirp()));
        all.put("autocorrelation", () -> List.of(pulse.autocorrelation()));
        all.put("spectrogram", () -> List.of(maps.spectrogram(last)));
        all.put("distance", () -> DistanceFigures.of(data, Optional.empty()));
        all.put("waterfall", () -> {
            MapFigures lines =
                    new MapFigures(data, view.with(view.presentation().withWaterfall(true)));
            return List.of(lines.time(), lines.spectrum());
        });
        if (result.components() == 2) {
            PolarisationFigures states = new PolarisationFigures(data, view);
            all.put(
                    "polarisation",
                    () -> Stream.concat(states.acrossThePulse(last).stream(), states.alongTheLink().stream())
                            .toList());
        }
    }

    public List<String> names() {
        return List.copyOf(all.keySet());
    }

    /** None if the result has no such plot. */
    public List<Figure> named(String name) {
        return all.getOrDefault(name, List::of).get().stream()
                .map(figure -> figure.withFurtherNote(caveat))
                .toList();
    }
}
