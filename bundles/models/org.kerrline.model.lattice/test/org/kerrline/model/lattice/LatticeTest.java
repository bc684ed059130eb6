package org.kerrline.model.lattice;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class LatticeTest extends BundleContract {}
