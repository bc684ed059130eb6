package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerrline.api.element.Pump;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.CubicCurves;
import org.kerrline.engine.plan.PumpedStretch;
import org.kerrline.engine.plan.RamanProfile;
import org.kerrline.engine.plan.Stage;

/** One passage of the light through the spans that share some pumps. It is filled as the budget walks, and then stays as it is. */
public final class PumpedPassage {
    /** A span with its Raman exchange, and where along the link it begins. */
    public record Leg(double start, Stage.Span span) {
        public RamanProfile profile() {
            return (RamanProfile) span.profile().exchange().orElseThrow();
        }
    }

    private final PumpedStretch stretch;
    private final LightAccount unpumped;
    private final Reading input;
    private final List<Leg> legs = new ArrayList<>();
    private Reading output;
    private Optional<Reading> withPumpsOff = Optional.empty();

    /** @param account before the first span */
    PumpedPassage(PumpedStretch stretch, LightAccount account) {
        this.stretch = stretch;
        unpumped = account.copy();
        input = account.reading();
        output = input;
    }

    /** Whether the next span of this stretch belongs to this passage. */
    boolean awaits(PumpedStretch.Place place) {
        return place.stretch() == stretch && place.index() > index(legs.getLast());
    }

    private static int index(Leg leg) {
        return leg.span.profile().stretch().orElseThrow().index();
    }

    void add(Stage.Span span, Reading after) {
        legs.add(new Leg(after.z() - span.length(), span));
        output = after;
    }

    public List<Leg> legs() {
        return List.copyOf(legs);
    }

    public List<Pump> pumps() {
        return legs.getFirst().profile().pumps();
    }

    /** What is left of a pump where it leaves the last fiber that it reaches. */
    public double powerLeft(int pump) {
        Leg last = pumps().get(pump).backward() ? legs.getFirst() : legs.getLast();
        CubicCurves powers = last.profile().logPumps();
        return Math.exp(powers.values()[pumps().get(pump).backward() ? 0 : powers.steps()][pump]);
    }

    /** The natural logarithm of a carrier's output over that with the pumps off, and the other channels as they are. */
    public synchronized double onOffGain(int carrier) {
        if (withPumpsOff.isEmpty()) {
            stretch.stages()
                    .subList(index(legs.getFirst()), index(legs.getLast()) + 1)
                    .forEach(unpumped::pass);
            withPumpsOff = Optional.of(unpumped.reading());
        }
        return output.levels().get(carrier).logPower()
                - withPumpsOff.get().levels().get(carrier).logPower();
    }

    /**
     * The natural logarithm of the noise figure of a lumped amplifier at the end that would do the same: (1 + 2S/hν)/G, with the
     * density S that is added in one polarisation and the on-off gain G.
     */
    public double noiseFigure(int carrier, double photon) {
        Level before = input.levels().get(carrier);
        Level after = output.levels().get(carrier);
        double added = Math.exp(after.logNoise()) - Math.exp(before.logNoise() + after.logPower() - before.logPower());
        return Math.log1p(2 * added / photon) - onOffGain(carrier);
    }
}
