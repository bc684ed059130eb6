/** The formats of one bit a symbol, which are detected directly. */
@NonNullByDefault
package org.kerrline.format.binary;

import org.eclipse.jdt.annotation.NonNullByDefault;
