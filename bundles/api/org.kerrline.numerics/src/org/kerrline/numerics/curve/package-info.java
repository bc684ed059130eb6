/** Curves through tabulated values. This package is not promised to plug-ins. */
@NonNullByDefault
package org.kerrline.numerics.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
