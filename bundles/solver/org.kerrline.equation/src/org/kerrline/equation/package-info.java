/** Models whose L and N are formulas that a user typed. They are arithmetic, and can run no code. */
@NonNullByDefault
package org.kerrline.equation;

import org.eclipse.jdt.annotation.NonNullByDefault;
