/** What the start scripts run. It is on the class path with Equinox, and is never installed into it. */
@NonNullByDefault
package org.kerrline.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
