package org.kerrline.engine.raman;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.PumpedStretch;
import org.kerrline.engine.plan.RamanProfile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;

/** Works out the Raman exchange in the spans of a line, as light comes to them in turn. One thread uses it. */
public final class RamanSolver {
    /** The couplings of so many sets of waves are kept. */
    private static final int MOST_COUPLINGS = 32;

    private record Waves(RamanExchange fiber, List<Double> omegas) {}

    private final double[] omegas;
    private final Map<Waves, Coupling> couplings = new HashMap<>();
    private final Shooting shooting = new Shooting();
    private List<RamanProfile> ofStretch = List.of();

    /** @param omegas at which the signal is followed, rising, from the grid's carrier */
    public RamanSolver(double[] omegas) {
        this.omegas = omegas.clone();
    }

    /** Whether the span may exchange power among so many channels, or with pumps. */
    public static boolean concerns(Stage.Span span, long channels) {
        return span.length() > 0
                && (span.profile().stretch().isPresent()
                        || channels > 1 && exchange(span.fiber()).isPresent());
    }

    private static Optional<RamanExchange> exchange(FiberType fiber) {
        return fiber.equation().capability(RamanExchange.class);
    }

    /**
     * @param logPowers before the span, at each frequency; −∞ where there is no light
     * @throws UnsolvedSpan if there is no solution
     */
    public RamanProfile profile(Stage.Span span, double[] logPowers) {
        if (span.profile().stretch().isEmpty()) {
            return solve(List.of(span), logPowers).getFirst();
        }
        PumpedStretch.Place place = span.profile().stretch().get();
        List<Stage> stages = place.stretch().stages();
        int earlier = (int) stages.stream()
                .limit(place.index())
                .filter(stage -> stage.length() > 0)
                .count();
        if (earlier == 0) {
            ofStretch = place.stretch()
                    .profiles(
                            boxed(DoubleStream.concat(Arrays.stream(omegas), Arrays.stream(logPowers))),
                            () -> solve(stages, logPowers));
        }
        return ofStretch.get(earlier);
    }

    private List<RamanProfile> solve(List<Stage> stages, double[] logPowers) {
        return new PowerEvolution(stages, omegas, logPowers, this::coupling).solve(shooting);
    }

    private Coupling coupling(FiberType fiber, double[] optical) {
        if (couplings.size() >= MOST_COUPLINGS) {
            couplings.clear();
        }
        Optional<RamanExchange> exchange = exchange(fiber);
        return exchange.isEmpty()
                ? Coupling.of(exchange, optical)
                : couplings.computeIfAbsent(
                        new Waves(exchange.get(), boxed(Arrays.stream(optical))), _ -> Coupling.of(exchange, optical));
    }

    private static List<Double> boxed(DoubleStream numbers) {
        return numbers.boxed().toList();
    }
}
