package org.kerrline.integrator.rk4ip.cqe;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class Rk4ipCqeTest extends BundleContract {}
