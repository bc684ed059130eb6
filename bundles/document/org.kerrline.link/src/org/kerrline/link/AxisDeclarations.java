package org.kerrline.link;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;

/** The settings of the tags that beams and bounded domains add. */
public final class AxisDeclarations {
    private AxisDeclarations() {}

    public static boolean hasAxes(Link link) {
        return link.getGrid() != null && !link.getGrid().getAxes().isEmpty();
    }

    /** {@code <axis>} */
    public static final class OfAxis {
        /** The value of a wall that follows the link's exact formula. */
        public static final String EXACT = "exact";

        public static final Parameter NAME = Parameter.choice("name", "Name", List.of("x", "y", "w", "r", "t"))
                .required()
                .help("t is time, r is a radius, and x, y and w are lengths. z is always the distance along the link.");
        public static final Parameter POINTS = Parameter.integer("points", "Points")
                .required()
                .atLeast(4)
                .atMost(1 << 24)
                .help("Samples on the axis. Between walls both ends count, so 65 points make 64 steps.");
        public static final Parameter FROM = Parameter.text("from", "From")
                .help("The lower end. Without it the axis is centred, or begins at 0 if it is a radius.");
        public static final Parameter TO = Parameter.text("to", "To")
                .required()
                .help("The upper end, such as 2 mm or 5 ps. A normalized link takes a formula, such as 2*pi.");
        public static final Parameter BOUNDARY = Parameter.choice(
                        "boundary",
                        "Boundary",
                        Arrays.stream(Boundary.values()).map(Boundary::id).toList())
                .help("Dirichlet prescribes the field at the ends, and Neumann makes its slope zero. The axis r is"
                        + " always radial. Integral prescribes the field at the lower end, and its integral.");
        public static final Parameter VALUE = Parameter.text("value", "Wall value")
                .help("The field on the walls: a formula of the axes and z, or the word exact for that of the"
                        + " source. Without it, zero.");
        public static final Parameter INTEGRAL = Parameter.text("integral", "Integral")
                .help("The integral of the field over the axis, as a formula of z. Without it, zero.");

        private OfAxis() {}

        /** The boundary of an axis as it is written; a radius need not say it. */
        public static String boundary(Node axis) {
            boolean implied = Nodes.text(axis, NAME).equalsIgnoreCase("r")
                    && !Nodes.attributes(axis).containsKey(BOUNDARY.key());
            return implied ? Boundary.RADIAL.id() : Nodes.text(axis, BOUNDARY).toLowerCase(Locale.ROOT);
        }

        /** Whether a setting means something, given the boundary. */
        public static boolean applies(Parameter parameter, Node axis) {
            String boundary = boundary(axis);
            return switch (parameter.key()) {
                case "value" -> boundary.equals(Boundary.DIRICHLET.id()) || boundary.equals(Boundary.INTEGRAL.id());
                case "integral" -> boundary.equals(Boundary.INTEGRAL.id());
                case "boundary" -> !Nodes.text(axis, NAME).equalsIgnoreCase("r");
                case "from" -> !boundary.equals(Boundary.RADIAL.id());
                default -> true;
            };
        }
    }
}
