package org.kerrline.api.integrator;

/** A step cannot be taken. The engine adds the element and the position, and keeps what was computed. */
public final class IntegrationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param message a clause in lower case, such as "the iteration does not converge" */
    public IntegrationException(String message) {
        super(message);
    }
}
