/** Transmitters: the data, the lasers and the comb of channels, for any modulation format. */
@NonNullByDefault
package org.kerrline.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
