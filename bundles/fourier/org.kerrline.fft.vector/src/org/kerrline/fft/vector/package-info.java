/** The Fourier provider for powers of two, on the processor's vector units. */
@NonNullByDefault
package org.kerrline.fft.vector;

import org.eclipse.jdt.annotation.NonNullByDefault;
