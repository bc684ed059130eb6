/** Measures: the figures that a study takes at the end of a link, and the views that they are taken from. */
@NonNullByDefault
package org.kerrline.api.metric;

import org.eclipse.jdt.annotation.NonNullByDefault;
