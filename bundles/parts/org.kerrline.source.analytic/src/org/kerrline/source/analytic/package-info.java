/** The sources that are given in closed form. */
@NonNullByDefault
package org.kerrline.source.analytic;

import org.eclipse.jdt.annotation.NonNullByDefault;
