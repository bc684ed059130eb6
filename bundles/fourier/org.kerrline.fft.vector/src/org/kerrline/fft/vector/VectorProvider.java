package org.kerrline.fft.vector;

import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.numerics.Simd;
import org.kerrline.numerics.step.WarmUp;
import org.osgi.service.component.annotations.Component;

/** Transforms whose size is a power of two. It supports nothing where the Vector API is absent or of no use. */
@Component(property = "service.ranking:Integer=10")
public final class VectorProvider implements FourierProvider {
    private static final int SMALLEST = 64;

    public VectorProvider() {
        WarmUp.start(VectorTransform::exercise);
    }

    @Override
    public String id() {
        return "vector";
    }

    @Override
    public boolean supports(int points) {
        return points >= SMALLEST && Integer.bitCount(points) == 1 && Simd.isAvailable();
    }

    @Override
    public FourierTransform transform(int points) {
        if (!supports(points)) {
            throw new IllegalArgumentException("No vector transform of " + points + " points");
        }
        return new VectorTransform(points);
    }
}
