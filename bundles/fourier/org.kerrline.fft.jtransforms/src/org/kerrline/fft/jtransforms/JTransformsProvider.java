package org.kerrline.fft.jtransforms;

import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.osgi.service.component.annotations.Component;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Transforms of any size, by JTransforms. */
@Component
public final class JTransformsProvider implements FourierProvider {
    static {
        // Its own pool would outlive a run, and compete with runs that already share the cores.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    @Override
    public String id() {
        return "jtransforms";
    }

    @Override
    public boolean supports(int points) {
        return true;
    }

    @Override
    public FourierTransform transform(int points) {
        return new InterleavedTransform(points);
    }
}
