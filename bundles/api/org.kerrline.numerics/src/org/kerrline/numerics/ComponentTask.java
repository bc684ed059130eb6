package org.kerrline.numerics;

import java.util.function.IntConsumer;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/** Applies an operation to each component of a field, on several {@link Cores} if it pays. It serves one thread at a time. */
public final class ComponentTask {
    /** The work on one component. It may run beside that on the others. */
    @FunctionalInterface
    public interface Operation {
        void apply(int component, ComplexArray from, ComplexArray to);
    }

    private static final Field NONE = new Field(1, 1);

    private final IntConsumer task;
    private Field from = NONE;
    private Field to = NONE;

    public ComponentTask(Operation operation) {
        task = c -> operation.apply(c, from.component(c), to.component(c));
    }

    public void apply(Field source, Field target) {
        from = source;
        to = target;
        Cores.forEach(source.components(), source.points(), task);
        from = NONE;
        to = NONE;
    }
}
