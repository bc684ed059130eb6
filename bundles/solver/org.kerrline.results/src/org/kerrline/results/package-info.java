/** What a run produces, as plain data. */
@NonNullByDefault
package org.kerrline.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
