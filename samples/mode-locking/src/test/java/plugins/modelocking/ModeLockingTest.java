package plugins.modelocking;

import org.kerrline.testkit.junit.ContractTest;

/** The contract suite, which includes the exact dissipative soliton. */
class ModeLockingTest extends ContractTest {
    ModeLockingTest() {
        super(new GinzburgLandau());
    }
}
