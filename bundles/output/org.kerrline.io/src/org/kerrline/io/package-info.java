/** Reads users' data files, and writes results. */
@NonNullByDefault
package org.kerrline.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
