/** Modulation formats: how a transmitter turns bits into light, and how they are detected. */
@NonNullByDefault
package org.kerrline.api.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
