/** The link document: what its tags take, how it is read and saved, and what can be wrong with it. */
@NonNullByDefault
package org.kerrline.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
