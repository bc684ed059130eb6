/** Lumped elements, such as a saturable absorber or a filter, which act on the field at one place. */
@NonNullByDefault
package org.kerrline.api.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
