/** Routes, catalogues and limits. Values are in the units of datasheets: dB, dBm, ps/nm, ps and km. */
@NonNullByDefault
package org.kerrline.route;

import org.eclipse.jdt.annotation.NonNullByDefault;
