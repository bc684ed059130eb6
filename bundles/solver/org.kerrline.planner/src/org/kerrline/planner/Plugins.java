package org.kerrline.planner;

/** The service that knows which plug-ins are installed. */
@FunctionalInterface
public interface Plugins {
    /** The service property, as key=value, of the one that knows only what is part of the product. */
    String BUILT_IN = "kerrline.built-in=true";

    /** How the location of a bundle begins if the user installed it. */
    String USER_LOCATION = "kerrline-plugin:";

    /** Those installed now. */
    Catalog catalog();
}
