/** The exact solutions that several models share. */
@NonNullByDefault
package org.kerrline.numerics.exact;

import org.eclipse.jdt.annotation.NonNullByDefault;
