/** The lumped parts of lasers, amplifiers and compressors. */
@NonNullByDefault
package org.kerrline.element.laser;

import org.eclipse.jdt.annotation.NonNullByDefault;
