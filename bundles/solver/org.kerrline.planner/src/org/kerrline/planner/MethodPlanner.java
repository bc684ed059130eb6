package org.kerrline.planner;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Section;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Solver;
import org.kerrline.signal.Channel;

/** Turns {@code <solver>} into a method that can advance every fiber of the link. */
record MethodPlanner(Link link, Catalog catalog, Problems problems) {
    /** Nothing if it has an error, or if it is left to {@link Automatic} and the link has one. */
    Optional<Plan.Method> method(Optional<Grid> grid, Launch launch, Stage.Repeat line) {
        Solver solver = Objects.requireNonNullElseGet(link.getSolver(), LinkFactory.eINSTANCE::createSolver);
        boolean readable = problems.attributes(solver).isPresent();
        OptionalDouble decibels = readable ? decibels(link) : OptionalDouble.empty();
        if (decibels.isPresent() && !problems.hasErrors() && Channel.of(launch).isEmpty()) {
            problems.error(
                    solver,
                    OfSolver.ACCURACY.key(),
                    "An accuracy in dB is that of a Q or an SNR, and the link has no transmitter."
                            + " Give the relative error of the field, such as 1e-5, or none.");
        }
        List<FiberType> media = line.media();
        Optional<Plan.Method> method;
        if (Nodes.text(solver, OfSolver.INTEGRATOR)
                .equals(Automatic.SOLVER.description().id())) {
            problems.params(solver, Automatic.SOLVER.description());
            if (problems.hasErrors()) {
                return Optional.empty();
            }
            method = Automatic.choose(grid.orElseThrow(), launch, line, decibels, catalog)
                    .or(() -> named(LinkFactory.eINSTANCE.createSolver()));
        } else {
            method = named(solver);
        }
        return method.flatMap(chosen -> problems.attempt(solver, () -> {
            chosen.integrator().validate(chosen.values());
            media.forEach(fiber -> requireSuited(chosen, fiber, media));
            return chosen;
        }));
    }

    /** The accuracy of a solver with no errors, if that is given in dB. */
    static OptionalDouble decibels(Link link) {
        String key = OfSolver.ACCURACY.key();
        return link.getSolver() != null
                        && Nodes.attributes(link.getSolver()).get(key) instanceof String text
                        && Unit.of("dB").accepts(Quantity.parse(text).unit())
                ? OptionalDouble.of(Unit.of("dB").fromSi(Quantity.parse(text).si()))
                : OptionalDouble.empty();
    }

    private Optional<Plan.Method> named(Solver solver) {
        return new Parts(link, catalog)
                .required(solver, Integrator.class, problems)
                .flatMap(integrator -> problems.params(solver, integrator.description())
                        .map(values -> new Plan.Method(integrator, values)));
    }

    private void requireSuited(Plan.Method method, FiberType fiber, List<FiberType> all) {
        if (method.suits(fiber)) {
            return;
        }
        List<Integrator> able = catalog.integrators().stream()
                .filter(other -> {
                    List<Parameter> declared = other.description().parameters();
                    Values defaults = Values.of(declared, Map.of(), Nodes.units(link), _ -> {});
                    return all.stream().allMatch(each -> new Plan.Method(other, defaults).suits(each));
                })
                .toList();
        String remedy = able.isEmpty()
                ? ". No installed integrator can: change the boundaries or the model."
                : ". Use one of: " + String.join(", ", Catalog.ids(able)) + ".";
        method.integrator()
                .objection(method.values(), fiber.equation(), fiber.grid())
                .ifPresent(reason -> {
                    throw new ParameterException(
                            OfSolver.INTEGRATOR,
                            method.integrator().description().id() + " cannot advance the fiber \"" + fiber.name()
                                    + "\": " + reason + remedy);
                });
        String lacking = method.integrator().needs(method.values()).stream()
                .filter(need -> fiber.equation().capability(need).isEmpty())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(" and "));
        throw new ParameterException(
                OfSolver.INTEGRATOR,
                method.integrator().description().id() + " cannot advance the fiber \"" + fiber.name()
                        + (fiber.equation() instanceof Section
                                ? "\": where it is tapered or pumped, it"
                                : "\": with these values its model "
                                        + fiber.model().description().id())
                        + " offers no " + lacking + remedy);
    }
}
