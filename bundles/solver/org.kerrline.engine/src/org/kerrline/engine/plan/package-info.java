/** Checks a link document against the installed plug-ins, and turns it into an immutable plan in plain numbers. */
@NonNullByDefault
package org.kerrline.engine.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
