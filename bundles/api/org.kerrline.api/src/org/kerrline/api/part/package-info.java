/** What sources and elements share: how they are shown, offered and tuned. */
@NonNullByDefault
package org.kerrline.api.part;

import org.eclipse.jdt.annotation.NonNullByDefault;
