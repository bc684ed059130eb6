package org.kerrline.api.parameter;

/** How the quantities of a link are written. */
public enum UnitSystem {
    /** Every quantity has a unit, and code sees it in SI units. */
    PHYSICAL,
    /** Quantities are plain numbers, as in papers, and code sees them unchanged. */
    NORMALIZED
}
