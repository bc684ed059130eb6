package org.kerrline.signal;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Derived;
import org.kerrline.engine.plan.LineContext;
import org.kerrline.engine.plan.SoughtLight;

/** A format whose pulse depends on the line, and is found for each channel by propagating, as a managed soliton is. */
public interface SoughtFormat extends ModulationFormat {
    /** The pulse of a mark in one channel. */
    interface Mark {
        /** With the estimated width of the pulse. */
        Keying keying();

        /** Estimated. */
        double energy();

        /** At the modulator's sampling rate, centred on the middle sample. Finding it takes time, once. */
        ComplexArray samples();

        /** As {@link SoughtLight#caveat}. */
        String caveat();

        /** As {@link SoughtLight#find}. */
        Optional<String> find(Warnings warnings);

        List<Derived> derived();
    }

    /**
     * @param channel with the power that the values give, or 0 if they give none
     * @throws org.kerrline.api.parameter.ParameterException if the line has no such pulse
     */
    Mark mark(Channel channel, Values values, LineContext context);
}
