/** The lumped amplifier. */
@NonNullByDefault
package org.kerrline.element.amplifier;

import org.eclipse.jdt.annotation.NonNullByDefault;
