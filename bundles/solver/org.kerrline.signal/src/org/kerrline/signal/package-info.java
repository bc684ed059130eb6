/** Channels that carry data: their bits, their formats, and the light that a transmitter makes of them. */
@NonNullByDefault
package org.kerrline.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
