package org.kerrline.fft.vector;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class VectorProviderTest extends BundleContract {}
