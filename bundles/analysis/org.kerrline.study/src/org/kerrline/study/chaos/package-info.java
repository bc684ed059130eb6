/** Polynomial chaos in correlated Gaussian variables. */
@NonNullByDefault
package org.kerrline.study.chaos;

import org.eclipse.jdt.annotation.NonNullByDefault;
