/** Sweeps, optimisation, ensembles and tolerances: running them, and keeping each point. */
@NonNullByDefault
package org.kerrline.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
