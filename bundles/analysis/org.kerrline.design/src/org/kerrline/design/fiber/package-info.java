/** What one fiber does to light, from its equation alone: its curves, its phase matching, and the solitons in a pulse. */
@NonNullByDefault
package org.kerrline.design.fiber;

import org.eclipse.jdt.annotation.NonNullByDefault;
