/** Runs a study as a Slurm job array. */
@NonNullByDefault
package org.kerrline.study.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
