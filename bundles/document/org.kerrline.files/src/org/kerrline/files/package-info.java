/** Writing files safely, and saying plainly why one could not be read or written. */
@NonNullByDefault
package org.kerrline.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
