/** Vectorised loops over fields, for any plug-in. None of them allocates. */
@NonNullByDefault
package org.kerrline.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
