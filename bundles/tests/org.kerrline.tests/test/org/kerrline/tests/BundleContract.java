package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Model;
import org.kerrline.testkit.Check;
import org.kerrline.testkit.Contract;

/**
 * A built-in bundle's share of the contract suite. One test in each bundle inherits it, and so checks the services in its own
 * package. The suite's checks of a model with an integrator belong to the integrator, and their {@link DefaultRuns} to the model.
 */
public abstract class BundleContract {
    /** By model, then by name. Checks that are made together share their reference solutions, which are costly. */
    private static final Map<Model, Map<String, Check>> PAIRS = new ConcurrentHashMap<>();

    @TestFactory
    public Stream<DynamicTest> contract() {
        List<Object> services = Stream.<Object>concat(
                        catalog().contributions().stream(), catalog().providers().stream())
                .filter(service ->
                        service.getClass().getPackageName().equals(getClass().getPackageName()))
                .toList();
        assertFalse(services.isEmpty(), "No service is in the package of this test");
        return services.stream().flatMap(BundleContract::tests);
    }

    private static Stream<DynamicTest> tests(Object service) {
        return switch (service) {
            case Model model ->
                Stream.concat(
                        tests(Contract.of(model)),
                        Stream.of(model)
                                .filter(DefaultRuns::applyTo)
                                .map(_ -> test(
                                        model.description().id() + ": every integrator at its defaults",
                                        () -> DefaultRuns.verify(model))));
            case Integrator integrator -> tests(pairs(integrator));
            case FourierProvider provider -> tests(Contract.of(provider));

            default -> tests(Contract.all(List.of((Contribution) service)));
        };
    }

    private static List<Check> pairs(Integrator integrator) {
        return catalog().models().stream()
                .flatMap(model -> Contract.of(model, integrator).stream()
                        .map(check -> PAIRS.computeIfAbsent(model, BundleContract::allPairs)
                                .get(check.name())))
                .toList();
    }

    private static Map<String, Check> allPairs(Model model) {
        return Contract.of(model, catalog().integrators()).stream()
                .collect(Collectors.toMap(Check::name, check -> check));
    }

    private static Stream<DynamicTest> tests(List<Check> checks) {
        assertFalse(checks.isEmpty(), "The suite has nothing to check");
        return checks.stream().map(check -> test(check.name(), check::run));
    }

    /** The name is also put in a failure, since Maven shows only a dynamic test's number. */
    private static DynamicTest test(String name, Executable body) {
        return DynamicTest.dynamicTest(name, () -> assertAll(name, body));
    }
}
