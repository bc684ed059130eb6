/** Elements of a line that carries a comb of channels. */
@NonNullByDefault
package org.kerrline.element.wdm;

import org.eclipse.jdt.annotation.NonNullByDefault;
