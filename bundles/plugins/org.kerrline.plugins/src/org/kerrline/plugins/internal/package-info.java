/** Keeps the user's plug-ins on disk, and loads them into the running framework. */
@NonNullByDefault
package org.kerrline.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
