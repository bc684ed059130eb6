/** The engine's tie to the service registry. */
@NonNullByDefault
package org.kerrline.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
