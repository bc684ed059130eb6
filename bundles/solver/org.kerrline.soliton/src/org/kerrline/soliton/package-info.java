/** The pulse that one period of a map returns, and the source and the format that launch it. */
@NonNullByDefault
package org.kerrline.soliton;

import org.eclipse.jdt.annotation.NonNullByDefault;
