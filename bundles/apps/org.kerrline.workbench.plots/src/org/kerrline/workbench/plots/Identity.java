package org.kerrline.workbench.plots;

import org.eclipse.jdt.annotation.Nullable;

/** Equal only to another of the very same object, which spares comparing a large value. */
public record Identity(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity that && value == that.value;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(value);
    }
}
