package org.kerrline.measure.standard;

import org.kerrline.tests.BundleContract;

/** The contract suite tries each measure on links of its own. */
class StandardMeasuresTest extends BundleContract {}
