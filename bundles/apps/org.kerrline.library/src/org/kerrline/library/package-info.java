/** Kerrline for a Java program, with or without OSGi. Begin at {@link org.kerrline.library.Kerrline}. */
@NonNullByDefault
package org.kerrline.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
