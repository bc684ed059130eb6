/** Which grid a link needs. */
@NonNullByDefault
package org.kerrline.engine.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
