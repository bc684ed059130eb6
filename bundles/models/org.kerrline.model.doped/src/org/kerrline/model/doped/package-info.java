/** A fiber with erbium, ytterbium or another two-level dopant, by its rate equations. */
@NonNullByDefault
package org.kerrline.model.doped;

import org.eclipse.jdt.annotation.NonNullByDefault;
