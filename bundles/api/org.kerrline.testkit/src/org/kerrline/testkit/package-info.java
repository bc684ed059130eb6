/**
 * The contract that every model, integrator and element must meet. It needs only the API and the numerics: no OSGi,
 * engine or test framework. With JUnit, inherit from {@code org.kerrline.testkit.junit.ContractTest}.
 */
@NonNullByDefault
package org.kerrline.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
