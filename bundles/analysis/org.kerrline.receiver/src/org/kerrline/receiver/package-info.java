/** Detects channels, directly or coherently, and measures their quality against the data that was sent. */
@NonNullByDefault
package org.kerrline.receiver;

import org.eclipse.jdt.annotation.NonNullByDefault;
