package org.kerrline.engine.raman;

/** No profile of powers was found. The message has the cause and the remedy. */
public final class RamanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RamanException(String span) {
        super(
                "The Raman exchange in the span " + span
                        + " has no solution that can be trusted. Check the units of the powers and of the gain, or lower them.");
    }
}
