/** Runs a plan: sampling, progress, cancelling, and the checks on the field. */
@NonNullByDefault
package org.kerrline.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
