package org.kerrline.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.engine.plan.ExactField;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Sample;

/** Checks each field that a run looks at, and keeps the chosen ones. Another thread may read it meanwhile. */
final class Recorder {
    private final Sampling sampling;
    private final FourierTransform transform;
    private final Optional<EdgeWatch> edges;
    private final Optional<AxesWatch> axes;
    private final Optional<Collapse> collapse;
    private final Grid grid;
    private final Optional<ExactField> solution;
    private final List<Sample> samples = new CopyOnWriteArrayList<>();
    private volatile RunStatistics statistics = RunStatistics.start();
    private Field spectrum = new Field(1, 1);
    private long elements;

    Recorder(Plan plan, Sampling sampling, Field input) {
        this.sampling = sampling;
        grid = plan.grid();
        solution = plan.launch().solution();
        transform = plan.fourier().transform(grid);
        boolean window = grid.isTimeWindow();
        edges = window ? Optional.of(new EdgeWatch(plan, transform)) : Optional.empty();
        axes = window ? Optional.empty() : Optional.of(new AxesWatch(grid, transform, input));
        collapse = window ? Optional.empty() : Optional.of(new Collapse(grid, input));
    }

    Sampling sampling() {
        return sampling;
    }

    FourierTransform transform() {
        return transform;
    }

    /** The watch for a collapse, which only a grid with axes has. */
    Optional<Collapse> collapse() {
        return collapse;
    }

    List<Sample> samples() {
        return samples;
    }

    RunStatistics statistics() {
        return statistics;
    }

    void update(UnaryOperator<RunStatistics> change) {
        statistics = change.apply(statistics);
    }

    /** The spectrum of a field, which holds until the next call. */
    Field spectrumOf(Field field) {
        if (spectrum.components() != field.components() || spectrum.points() != field.points()) {
            spectrum = field.blank();
        }
        transform.toSpectrum(field, spectrum);
        return spectrum;
    }

    /**
     * @return the field's spectrum, which holds until the next call
     * @throws IntegrationException if the field has overflowed
     */
    Field check(double z, Field field, double noise) {
        if (!Double.isFinite(field.squaredNorm())) {
            throw new IntegrationException("the field is no longer finite");
        }
        spectrumOf(field);
        statistics = edges.isPresent()
                ? edges.get().check(statistics, z, field, spectrum, noise)
                : axes.orElseThrow().check(statistics, z, field, spectrum);
        return spectrum;
    }

    /** @param kerr ∫ γ dz since the check before the last, which was of this field */
    void magnifyFolding(double z, Field field, double kerr) {
        edges.ifPresent(watch -> statistics = watch.magnify(statistics, z, field, kerr));
    }

    void keep(double z, Field field, String after, double step, double drift) {
        double error = statistics.exact() && solution.isPresent()
                ? field.relativeDistance(solution.get().at(z, grid))
                : Double.NaN;
        samples.add(new Sample(z, field.copy(), after, elements, step, drift, error));
    }

    /** Tells how many elements lie behind the samples that follow. */
    void passed(long count) {
        elements = count;
    }

    /** An exact solution holds through spans of its own fiber, and no further. */
    void enter(Stage stage) {
        if (solution.isPresent() && !solution.get().holdsThrough(stage)) {
            statistics = statistics.pastExactSolution();
        }
    }
}
