/** The parts that Fourier integrators are built from. */
@NonNullByDefault
package org.kerrline.numerics.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
