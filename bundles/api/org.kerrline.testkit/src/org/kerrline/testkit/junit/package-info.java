/** The contract as a JUnit test. Only this package needs JUnit. */
@NonNullByDefault
package org.kerrline.testkit.junit;

import org.eclipse.jdt.annotation.NonNullByDefault;
