package org.kerrline.fft.jtransforms;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class JTransformsProviderTest extends BundleContract {}
