package org.kerrline.design.fiber;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Predicate;
import org.kerrline.engine.plan.Stage;

/** A span, and the distance at which light enters it. */
public record PlacedSpan(Stage.Span span, double start) {
    public double end() {
        return start + span.length();
    }

    /** The first ones that light meets. */
    public static List<PlacedSpan> first(Stage.Repeat line, int most) {
        List<PlacedSpan> spans = new ArrayList<>();
        walk(line, placed -> spans.add(placed) && spans.size() < most);
        return spans;
    }

    /** The span that light is in or has just left; at the input, the first. */
    public static Optional<PlacedSpan> at(Stage.Repeat line, double z) {
        AtomicReference<Optional<PlacedSpan>> latest = new AtomicReference<>(Optional.empty());
        walk(line, placed -> {
            latest.set(Optional.of(placed));
            return placed.end() < z * (1 - 1e-12);
        });
        return latest.get();
    }

    private static void walk(Stage.Repeat line, Predicate<PlacedSpan> visitor) {
        DoubleAdder z = new DoubleAdder();
        line.walk(stage -> {
            boolean goesOn = !(stage instanceof Stage.Span span && span.length() > 0)
                    || visitor.test(new PlacedSpan(span, z.sum()));
            z.add(stage.length());
            return goesOn;
        });
    }
}
