/** Reads p2 repositories. Nothing of p2 is started until one is named. */
@NonNullByDefault
package org.kerrline.plugins.p2;

import org.eclipse.jdt.annotation.NonNullByDefault;
