package org.kerrline.api.part;

import org.kerrline.api.parameter.Parameter;

/** The settings of an element that treats the polarisations differently, along axes that are left to chance. */
public final class Polarising {
    /** For {@link org.kerrline.api.element.Response#meanDgd}. */
    public static final Parameter PMD = Parameter.quantity("pmd", "PMD", "ps")
            .byDefault(0)
            .atLeast(0)
            .advanced()
            .help("The mean differential group delay. A run draws one on each passage.");

    /** For {@link org.kerrline.api.element.Response#polarisationDependentLoss}. */
    public static final Parameter PDL = Parameter.quantity("pdl", "PDL", "dB")
            .byDefault(0)
            .atLeast(0)
            .atMost(100)
            .advanced()
            .help(
                    "The highest over the lowest transmission among all polarisations. A run draws their axes on each passage.");

    private Polarising() {}
}
