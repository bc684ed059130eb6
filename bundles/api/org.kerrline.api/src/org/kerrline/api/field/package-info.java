/** Sampled complex fields, their grid, and the Fourier transform between time and frequency. */
@NonNullByDefault
package org.kerrline.api.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
