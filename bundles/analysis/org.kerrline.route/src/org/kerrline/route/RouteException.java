package org.kerrline.route;

/** A route cannot be checked or designed. The message gives the cause and the remedy. */
public final class RouteException extends Exception {
    private static final long serialVersionUID = 1;

    public RouteException(String message) {
        super(message);
    }
}
