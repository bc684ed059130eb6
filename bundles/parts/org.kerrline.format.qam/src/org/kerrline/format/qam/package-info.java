/** QPSK, 16QAM and 64QAM, which are detected coherently. */
@NonNullByDefault
package org.kerrline.format.qam;

import org.eclipse.jdt.annotation.NonNullByDefault;
