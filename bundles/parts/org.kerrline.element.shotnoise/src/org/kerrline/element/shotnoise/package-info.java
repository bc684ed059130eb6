/** The quantum noise of light at the input. */
@NonNullByDefault
package org.kerrline.element.shotnoise;

import org.eclipse.jdt.annotation.NonNullByDefault;
