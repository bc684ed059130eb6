/** Pure functions of a field: widths, spectra, phase, spectrogram and autocorrelation. */
@NonNullByDefault
package org.kerrline.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
