/** Checks a document, and turns it into a plan in SI units with the plug-ins that are installed. */
@NonNullByDefault
package org.kerrline.planner;

import org.eclipse.jdt.annotation.NonNullByDefault;
