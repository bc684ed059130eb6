/** The nonlinear interference among QAM channels, by the Gaussian-noise model and its corrections. */
@NonNullByDefault
package org.kerrline.design.interference;

import org.eclipse.jdt.annotation.NonNullByDefault;
