/** Fibers whose dispersion and mode area follow from their cross-section. */
@NonNullByDefault
package org.kerrline.model.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
