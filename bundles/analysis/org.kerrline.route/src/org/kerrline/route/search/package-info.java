/** The dynamic programme over the compensators of a route. It knows only numbers. */
@NonNullByDefault
package org.kerrline.route.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
