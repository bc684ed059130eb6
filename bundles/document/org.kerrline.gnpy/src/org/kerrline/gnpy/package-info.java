/** Turns a path through a network of GNPy, the Telecom Infra Project's planning tool, into a link. The message of every IOException here names its file. */
@NonNullByDefault
package org.kerrline.gnpy;

import org.eclipse.jdt.annotation.NonNullByDefault;
