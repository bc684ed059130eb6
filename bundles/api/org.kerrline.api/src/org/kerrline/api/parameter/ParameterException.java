package org.kerrline.api.parameter;

/** A value is missing, malformed, out of range, or at odds with another one. */
public final class ParameterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** @param message whole sentences that give the cause and the remedy */
    public ParameterException(Parameter parameter, String message) {
        super(message);
        key = parameter.key();
    }

    /** The key of the parameter to mend. */
    public String key() {
        return key;
    }
}
