/** Formulas that users type: arithmetic, and nothing else. */
@NonNullByDefault
package org.kerrline.numerics.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
