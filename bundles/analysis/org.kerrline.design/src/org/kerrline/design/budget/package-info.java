/** The link budget: what follows for each channel from gains, losses and dispersion alone, with nothing propagated. */
@NonNullByDefault
package org.kerrline.design.budget;

import org.eclipse.jdt.annotation.NonNullByDefault;
