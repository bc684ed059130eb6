/**
 * What every plug-in has in common. A plug-in is an OSGi service that implements {@link org.kerrline.api.model.Model},
 * {@link org.kerrline.api.integrator.Integrator} or {@link org.kerrline.api.element.LumpedElement}.
 *
 * <p>All numbers are in SI units, or plain numbers in a normalized link. |A|² is power, and A(t) = Σ Ã(ω) exp(−iωt), so
 * that positive ω is bluer than the carrier.
 *
 * <p>Every later release keeps what this documentation shows. It may add members, constants of enums and components of
 * records, but no abstract method to a type that plug-ins implement.
 */
@NonNullByDefault
package org.kerrline.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
