/** Runs that check themselves: they enlarge their grid, and measure their error by a second solution. */
@NonNullByDefault
package org.kerrline.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
