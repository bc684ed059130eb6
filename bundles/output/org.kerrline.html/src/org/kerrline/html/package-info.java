/** Writes a result as one web page that needs nothing else. */
@NonNullByDefault
package org.kerrline.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
