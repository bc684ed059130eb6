/** Holds any link to its limits, and to the ratings of its parts. */
@NonNullByDefault
package org.kerrline.route.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
