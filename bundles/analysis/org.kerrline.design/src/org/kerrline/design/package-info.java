/** What can be said about a link without propagating anything. */
@NonNullByDefault
package org.kerrline.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
