/** Parameters, declared once, and their values with units. */
@NonNullByDefault
package org.kerrline.api.parameter;

import org.eclipse.jdt.annotation.NonNullByDefault;
