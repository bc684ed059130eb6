package org.kerrline.integrator.rk4ip;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class FixedRk4ipTest extends BundleContract {}
