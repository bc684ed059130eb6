/** Dispersion-managed solitons: the pulses that one period of a map returns. */
@NonNullByDefault
package org.kerrline.engine.soliton;

import org.eclipse.jdt.annotation.NonNullByDefault;
