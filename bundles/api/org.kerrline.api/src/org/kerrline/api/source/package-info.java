/** Sources of light, which add up at the input of a link. */
@NonNullByDefault
package org.kerrline.api.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
