package org.kerrline.plugins.internal;

import org.kerrline.plugins.PluginException;

/** Why a file or a plug-in cannot be used. Whoever catches it knows what to call that. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    /** @param reason text to follow a colon, with its full stop, such as "it is empty." */
    Refusal(String reason) {
        super(Texts.plain(reason));
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    PluginException of(String subject) {
        return new PluginException(subject + " is refused: " + reason(), this);
    }
}
