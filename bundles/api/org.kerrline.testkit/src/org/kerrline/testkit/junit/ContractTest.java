package org.kerrline.testkit.junit;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kerrline.api.Contribution;
import org.kerrline.testkit.Contract;

/**
 * Inherit from this to have each check of {@link Contract#all} run as a test:
 *
 * {@snippet :
 * class MyModelTest extends ContractTest {
 *     MyModelTest() {
 *         super(new MyModel());
 *     }
 * }
 * }
 */
public abstract class ContractTest {
    private final List<Contribution> subjects;

    /** @param subjects plug-ins of any kind; each integrator is tried on these models too */
    protected ContractTest(Contribution... subjects) {
        this.subjects = List.of(subjects);
    }

    @TestFactory
    public Stream<DynamicTest> contract() {
        return Contract.all(subjects).stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    try {
                        check.run();
                    } catch (AssertionError broken) {
                        // Maven's summary shows a dynamic test's number, and not its name.
                        throw new AssertionError(check.name() + ". " + broken.getMessage(), broken);
                    }
                }));
    }
}
