package org.kerrline.plugins;

/** Something cannot be done with a plug-in. All is as it was before. */
public final class PluginException extends Exception {
    private static final long serialVersionUID = 1;

    /** @param message whole sentences that give the cause and the remedy */
    public PluginException(String message) {
        super(message);
    }

    public PluginException(String message, Throwable cause) {
        super(message, cause);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
