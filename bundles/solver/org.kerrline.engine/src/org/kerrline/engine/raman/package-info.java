/** The exchange of mean power among channels and pumps by stimulated Raman scattering. */
@NonNullByDefault
package org.kerrline.engine.raman;

import org.eclipse.jdt.annotation.NonNullByDefault;
