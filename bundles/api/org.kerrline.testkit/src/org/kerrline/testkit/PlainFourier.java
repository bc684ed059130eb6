package org.kerrline.testkit;

import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.space.ProductTransform;

/** The suite's transforms, for powers of two. They serve a plug-in's own tests too, where no Kerrline is running. */
public final class PlainFourier implements Fourier {
    @Override
    public FourierTransform transform(int points) {
        return new PlainTransform(points);
    }

    @Override
    public FourierTransform transform(Grid grid) {
        return ProductTransform.of(grid, this);
    }
}
