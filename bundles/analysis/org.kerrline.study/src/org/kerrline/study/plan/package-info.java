/** Checks the study of a link, and turns it into an immutable plan. */
@NonNullByDefault
package org.kerrline.study.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
