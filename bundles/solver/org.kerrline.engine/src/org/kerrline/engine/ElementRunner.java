package org.kerrline.engine;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.MeanLight;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.FiberResponse;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/** Takes the field of one run through elements of no length, and keeps the account of the noise in it. */
public final class ElementRunner {
    private final Plan plan;
    private final Grid grid;
    private final FourierTransform transform;
    private final Warnings warnings;
    private final double[] omegas;
    private final Map<Stage, Long> rounds = new IdentityHashMap<>();
    private final Map<Stage, Transfer> started = new IdentityHashMap<>();
    private LightAccount account;
    private double[] centres = {};
    private Optional<SharedNoise> shared = Optional.empty();

    public ElementRunner(Plan plan, FourierTransform transform, Warnings warnings) {
        this.plan = plan;
        this.transform = transform;
        this.warnings = warnings;
        grid = plan.grid();
        omegas = grid.isTimeWindow() ? transform.omegas(grid) : new double[] {0};
        account = LightAccount.beforeLaunch(plan, omegas);
        account.setComponents(plan.launch().components());
    }

    LightAccount account() {
        return account;
    }

    /** From here on it draws the noise that a run of the same link on a smaller grid does. */
    void shareNoiseWith(Plan base) {
        shared = Optional.of(new SharedNoise(base, plan));
    }

    /** Goes on from where an earlier run was. */
    void resume(LightAccount earlier) {
        account = earlier.copy();
    }

    /** A bound on the mean power of the noise in one component, were it white. */
    double noisePower() {
        double density = account.highestNoiseDensity();
        return density > 0 ? density / grid.step() : 0;
    }

    /** Counts a passage through a stage, and tells how many came before it. */
    long count(Stage stage) {
        return stage instanceof Stage.Lumped element ? rounds.merge(element.declared(), 1L, Long::sum) - 1 : 0;
    }

    /** How often light has passed a stage. */
    long round(Stage stage) {
        return stage instanceof Stage.Lumped element ? rounds.getOrDefault(element.declared(), 0L) : 0;
    }

    /**
     * Changes the field in place.
     *
     * @param random is this passage's own
     */
    public void pass(Stage.Lumped element, Field field, RandomGenerator random) {
        Transfer transfer =
                started.computeIfAbsent(element, _ -> element.transfer().forOneRun());
        Visit visit = new Visit(field, random, count(element));
        Optional<Response> met = element.followsPower() ? transfer.responseTo(visit.light()) : Optional.empty();
        boolean stated = transfer.response().isPresent();
        double before = stated ? 0 : field.squaredNorm();
        Response response = met.orElse(element.weak());
        if (shared.isPresent() && Arrays.stream(omegas).anyMatch(omega -> response.noiseDensity(omega) > 0)) {
            shared.get().apply(response, shared.get().drawing(element, response), field, random);
        } else {
            transfer.apply(field, visit);
        }
        // Noise is taken to fare as the whole field does, in an element that does not say otherwise.
        account.scale(before > 0 ? Math.log(field.squaredNorm() / before) : 0);
        account.follow(met.map(element::heldAt).orElse(element));
        if (RandomPolarisation.isLeftToChance(response) && field.components() > 1) {
            Transfer.linear(new RandomPolarisation(response, random)).apply(field, visit);
        } else if (RandomPolarisation.isLeftToChance(response)) {
            warnings.warn(
                    "one-polarisation",
                    "The field has one polarisation, so the run leaves out the PMD and PDL of " + element.label()
                            + ". Use manakov fibers to have them.");
        }
    }

    private double[] centres() {
        if (centres.length == 0) {
            centres = grid.isTimeWindow()
                    ? Carrier.of(plan).stream()
                            .filter(Carrier::simulated)
                            .mapToDouble(Carrier::omega)
                            .toArray()
                    : omegas;
        }
        return centres;
    }

    /** What is no element: the loss of a connector, or the noise of the launch or of a span. */
    void apply(Response response, Field field, RandomGenerator random) {
        boolean noisy = !response.isFlat() || response.noiseDensity(0) > 0;
        if (shared.isPresent() && noisy) {
            shared.get().apply(response, Transfer.linear(response), field, random);
        } else if (noisy || response.logGain(0) != 0) {
            Transfer.linear(response).apply(field, new Visit(field, random, 0));
        } else {
            return;
        }
        account.follow(response);
    }

    /**
     * Follows the noise through a length of fiber. Where the model does not promise that its loss is linear, the noise is
     * taken to fare as the whole field did.
     *
     * @param gain the field's energy at the end over that at the start
     */
    void followFiber(Stage.Span span, double from, double to, double gain) {
        if (!Saturation.isPossible(span)) {
            account.follow(new FiberResponse(span.medium(), from, to, false));
        } else if (Double.isFinite(gain)) {
            account.scale(Math.log(gain));
        }
    }

    /** A copy with so many components, with the noise that the dropped ones took with them accounted for. */
    Field withComponents(Field field, int components) {
        account.scale(Math.log(Math.min(1, (double) components / field.components())));
        account.setComponents(components);
        return resized(field, components);
    }

    /** A copy with so many components: new ones are dark, and those past the count are dropped. */
    static Field resized(Field field, int components) {
        Field result = new Field(components, field.points());
        for (int c = 0; c < Math.min(components, field.components()); c++) {
            result.component(c).copyFrom(field.component(c));
        }
        return result;
    }

    /** One passage of the field through one element. */
    private final class Visit implements Passage {
        private final Field field;
        private final RandomGenerator random;
        private final long round;
        private double[] signal = {};

        Visit(Field field, RandomGenerator random, long round) {
            this.field = field;
            this.random = random;
            this.round = round;
        }

        @Override
        public Grid grid() {
            return grid;
        }

        @Override
        public FourierTransform transform() {
            return transform;
        }

        @Override
        public RandomGenerator random() {
            return random;
        }

        @Override
        public Warnings warnings() {
            return warnings;
        }

        @Override
        public long round() {
            return round;
        }

        @Override
        public OptionalDouble repetitionRate() {
            return plan.setup().repetitionRate();
        }

        @Override
        public MeanLight light() {
            if (signal.length == 0) {
                signal = grid.isTimeWindow() ? meanSpectrum() : new double[] {integral()};
            }
            return new MeasuredLight(
                    omegas, signal, bin -> account.noiseDensity(bin) / field.components(), ElementRunner.this::centres);
        }

        /** The mean power in each bin, less the noise that is expected there. */
        private double[] meanSpectrum() {
            Field spectrum = field.blank();
            transform.toSpectrum(field, spectrum);
            double duty = grid.window() * repetitionRate().orElse(1 / grid.window());
            double[] powers = new double[omegas.length];
            Arrays.setAll(powers, bin -> duty * (spectrum.power(bin) - account.noiseDensity(bin) / grid.window()));
            return powers;
        }

        private double integral() {
            return IntStream.range(0, grid.points())
                    .mapToDouble(k -> grid.weight(k) * field.power(k))
                    .sum();
        }
    }
}
