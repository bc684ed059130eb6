/** The Help menu: the reference, which is made from the declarations, and the version. */
@NonNullByDefault
package org.kerrline.workbench.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
