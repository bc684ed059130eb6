package org.kerrline.integrator.erk43ip;

import org.kerrline.tests.BundleContract;

/** Its share of the contract suite. */
class Erk43ipTest extends BundleContract {}
