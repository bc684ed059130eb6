/** What models and methods on grids with axes share. */
@NonNullByDefault
package org.kerrline.numerics.space;

import org.eclipse.jdt.annotation.NonNullByDefault;
