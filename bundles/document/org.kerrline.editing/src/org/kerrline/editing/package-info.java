/** Every change that the editor makes to a link, as an EMF.Edit command. Nothing here needs a display. */
@NonNullByDefault
package org.kerrline.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
