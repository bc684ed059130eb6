/** Compares integrators on one link, by their cost at equal error. */
@NonNullByDefault
package org.kerrline.verification.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
