/** Integrators, which advance a field through a span step by step. */
@NonNullByDefault
package org.kerrline.api.integrator;

import org.eclipse.jdt.annotation.NonNullByDefault;
