/** What the methods for bounded domains share: operators along axes, solves, and the method of lines. */
@NonNullByDefault
package org.kerrline.discrete;

import org.eclipse.jdt.annotation.NonNullByDefault;
