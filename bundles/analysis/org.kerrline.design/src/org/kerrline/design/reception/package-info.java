/** Joins a run to its plan: what spectrum analysers and receivers measure at a place along the link. */
@NonNullByDefault
package org.kerrline.design.reception;

import org.eclipse.jdt.annotation.NonNullByDefault;
