/** Measures error against time for the integrators that suit a link. */
@NonNullByDefault
package org.kerrline.engine.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
