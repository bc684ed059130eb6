/** A link in SI units, immutable and with no tie to its document. */
@NonNullByDefault
package org.kerrline.engine.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
