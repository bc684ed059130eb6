package org.kerrline.engine.plan;

/** No profile of powers was found for a span. The message has the cause and the remedy. */
public final class UnsolvedSpan extends RuntimeException {
    private static final long serialVersionUID = 1;

    private UnsolvedSpan(String message) {
        super(message);
    }

    public static UnsolvedSpan ofRaman(String span) {
        return new UnsolvedSpan(
                "The Raman exchange in the span " + span
                        + " has no solution that can be trusted. Check the units of the powers and of the gain, or lower them.");
    }

    public static UnsolvedSpan ofGain(String span) {
        return new UnsolvedSpan("The gain of the span " + span
                + " did not converge. Check the units of its pumps and its doping, or shorten it.");
    }
}
