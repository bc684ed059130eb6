/** Equation models, which state dA/dz = L A + N(z, A), and the capabilities that they may add. */
@NonNullByDefault
package org.kerrline.api.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
