/** The one account of the light: what becomes of signal and noise along a line, by the statements of its parts. */
@NonNullByDefault
package org.kerrline.engine.light;

import org.eclipse.jdt.annotation.NonNullByDefault;
