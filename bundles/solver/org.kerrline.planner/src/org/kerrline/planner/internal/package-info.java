/** The catalog of the product's own bundles. */
@NonNullByDefault
package org.kerrline.planner.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
