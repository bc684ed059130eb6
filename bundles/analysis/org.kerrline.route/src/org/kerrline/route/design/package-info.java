/** Equips a route from a catalogue, and ranks the designs by simulating them. */
@NonNullByDefault
package org.kerrline.route.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
