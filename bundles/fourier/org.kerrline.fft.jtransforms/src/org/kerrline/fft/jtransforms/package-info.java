/** The Fourier provider that serves every size on every machine. */
@NonNullByDefault
package org.kerrline.fft.jtransforms;

import org.eclipse.jdt.annotation.NonNullByDefault;
