/** The measures that come with Kerrline. */
@NonNullByDefault
package org.kerrline.measure.standard;

import org.eclipse.jdt.annotation.NonNullByDefault;
