/** The user's own plug-ins: examining, installing, updating, disabling and removing them. */
@NonNullByDefault
package org.kerrline.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
