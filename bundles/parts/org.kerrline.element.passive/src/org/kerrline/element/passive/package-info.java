/** The passive elements that have tags of their own. */
@NonNullByDefault
package org.kerrline.element.passive;

import org.eclipse.jdt.annotation.NonNullByDefault;
