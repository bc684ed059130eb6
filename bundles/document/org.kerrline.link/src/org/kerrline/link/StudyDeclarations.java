package org.kerrline.link;

import java.util.List;
import org.kerrline.api.parameter.Parameter;

/** The settings of a study and of the tags within it. */
public final class StudyDeclarations {
    /** The most runs that one study may have. */
    public static final int MOST_RUNS = 100_000;

    private StudyDeclarations() {}

    /** {@code <study>} */
    public static final class OfStudy {
        public static final Parameter KIND = Parameter.choice(
                        "kind", "Kind", List.of("sweep", "optimise", "ensemble", "tolerance"))
                .help(
                        "A sweep tries all combinations of values, and an optimisation seeks the best within bounds. An ensemble varies the seed, and a tolerance study draws Gaussian values.");
        public static final Parameter METHOD = Parameter.choice(
                        "method", "Method", List.of("monte-carlo", "collocation", "galerkin"))
                .help(
                        "Random draws, or polynomial chaos: from runs at Gauss-Hermite nodes, or from one coupled solution.");
        public static final Parameter RUNS = Parameter.integer("runs", "Runs")
                .atLeast(1)
                .atMost(MOST_RUNS)
                .help(
                        "Seeds for each point of a sweep (1 if omitted) or for an ensemble (100), draws for Monte Carlo (200), or the most that an optimisation may take (200).");
        public static final Parameter ORDER = Parameter.integer("order", "Order")
                .byDefault(3)
                .atLeast(1)
                .atMost(20)
                .help("The total degree of the polynomial chaos.");
        public static final Parameter SHOT_NOISE = Parameter.flag("shotNoise", "Shot noise")
                .physicalOnly()
                .help("Adds one photon of random phase to each mode at the input of every run.");
        public static final Parameter COHERENCE = Parameter.flag("coherence", "Coherence")
                .help("Gives the first-order coherence of the output spectrum among the seeds.");
        public static final Parameter FIELD = Parameter.flag("field", "Field statistics")
                .help("Gives the mean and the variance of the complex output field.");

        private OfStudy() {}
    }

    /** {@code <variable>} */
    public static final class OfVariable {
        public static final Parameter PATH = Parameter.text("path", "Setting")
                .help(
                        "The setting that takes the value, such as SSMF.loss or span[2].length. Further ones are <drive>s.");
        public static final Parameter VALUES = Parameter.text("values", "Values")
                .help("A list for a sweep, such as \"60, 80, 100 km\". It stands for a range.");
        public static final Parameter FROM =
                Parameter.text("from", "From").help("One end of the range, with its unit.");
        public static final Parameter TO = Parameter.text("to", "To").help("The other end of the range.");
        public static final Parameter POINTS = Parameter.integer("points", "Points")
                .byDefault(11)
                .atLeast(2)
                .atMost(MOST_RUNS)
                .help("How many values a sweep takes from the range, its ends included.");
        public static final Parameter SCALE = Parameter.choice("scale", "Scale", List.of("linear", "log"))
                .help("Whether the range is divided by equal differences or by equal ratios.");
        public static final Parameter MEAN = Parameter.text("mean", "Mean")
                .help("Of a tolerance. Without it, the link's own value at the path is the mean.");
        public static final Parameter DEVIATION = Parameter.text("deviation", "Deviation")
                .help("The standard deviation of a tolerance, with its unit, or in % of the mean.");

        private OfVariable() {}
    }

    /** {@code <drive>} */
    public static final class OfDrive {
        public static final Parameter PATH = Parameter.text("path", "Setting")
                .required()
                .help("The setting that follows the variable. Drives of the same setting add up.");
        public static final Parameter FACTOR = Parameter.text("factor", "Factor")
                .help("Multiplies the variable, and may have a unit, such as 0.2 dB/km. It is 1 if omitted.");
        public static final Parameter OFFSET =
                Parameter.text("offset", "Offset").help("Is added to the product.");

        private OfDrive() {}
    }

    /** {@code <correlation>} */
    public static final class OfCorrelation {
        public static final Parameter BETWEEN = Parameter.text("between", "Between")
                .required()
                .help("The name of a variable, or its path if it has no name.");
        public static final Parameter AND =
                Parameter.text("and", "And").required().help("The other variable.");
        public static final Parameter COEFFICIENT = Parameter.number("coefficient", "Coefficient")
                .required()
                .atLeast(-1)
                .atMost(1)
                .help("Pearson's coefficient of correlation.");

        private OfCorrelation() {}
    }

    /** {@code <measure>} */
    public static final class OfMeasure {
        public static final Parameter METRIC = Parameter.text("metric", "Metric")
                .required()
                .help(
                        "What is measured at the end of the link, such as q, fwhm or dispersion, or the id of a plug-in's measure.");
        public static final Parameter CHANNEL = Parameter.integer("channel", "Channel")
                .atLeast(1)
                .atMost(100_000)
                .help(
                        "Counted from 1 in rising frequency. Without it, a measure of quality is that of the worst channel.");
        public static final Parameter UNIT =
                Parameter.text("unit", "Unit").help("For the table and the plots, in place of the customary one.");
        public static final Parameter GOAL = Parameter.choice(
                        "goal", "Goal", List.of("none", "maximise", "minimise", "target"))
                .help("What an optimisation seeks. One measure has a goal.");
        public static final Parameter TARGET =
                Parameter.text("target", "Target").help("The value to come nearest to, with its unit.");
        public static final Parameter BELOW =
                Parameter.text("below", "Outage below").help("A run with a lower value counts as an outage.");
        public static final Parameter ABOVE =
                Parameter.text("above", "Outage above").help("A run with a higher value counts as an outage.");

        private OfMeasure() {}
    }
}
