/** Plots as plain data in the units that they show, and their export. Nothing here needs a display. */
@NonNullByDefault
package org.kerrline.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
