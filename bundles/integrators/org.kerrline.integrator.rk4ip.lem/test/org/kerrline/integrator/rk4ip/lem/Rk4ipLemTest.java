package org.kerrline.integrator.rk4ip.lem;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class Rk4ipLemTest extends BundleContract {}
