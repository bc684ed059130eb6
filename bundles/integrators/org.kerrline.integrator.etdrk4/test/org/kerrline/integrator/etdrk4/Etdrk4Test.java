package org.kerrline.integrator.etdrk4;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class Etdrk4Test extends BundleContract {}
