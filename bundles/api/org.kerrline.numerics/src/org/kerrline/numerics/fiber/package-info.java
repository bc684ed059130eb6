/** What fiber models share: their datasheet parameters, dispersion, loss and the Raman response of silica. */
@NonNullByDefault
package org.kerrline.numerics.fiber;

import org.eclipse.jdt.annotation.NonNullByDefault;
