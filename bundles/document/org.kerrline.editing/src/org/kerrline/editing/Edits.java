package org.kerrline.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Limits;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkPackage.Literals;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Solver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.planner.Parts;

/** Makes the commands that change one link. Each is a single step to undo; one that would change nothing cannot execute. */
public record Edits(EditingDomain domain, Link link, Supplier<Catalog> catalog) {

    private static final List<Parameter> FIBER_ENDS = List.of(OfSpan.FIBER, OfSpan.END_FIBER);

    public Parts parts() {
        return new Parts(link, catalog.get());
    }

    /** The nodes without those that lie within others of them, in the order of the link. */
    public List<Node> outermost(Collection<? extends Node> nodes) {
        Set<Node> chosen = Set.copyOf(nodes);
        return Nodes.all(link)
                .filter(node -> chosen.contains(node)
                        && Stream.iterate(node.eContainer(), Objects::nonNull, EObject::eContainer)
                                .noneMatch(chosen::contains))
                .toList();
    }

    /** Elements go into the slot and sources after the others. A fiber whose name is taken by another one is renamed. */
    public Command insert(Fragment fragment, Slot slot) {
        if (!fits(fragment.nodes(), slot)) {
            return UnexecutableCommand.INSTANCE;
        }
        CompoundCommand all = new CompoundCommand("Insert");
        Set<String> taken = link.getFibers().stream().map(Nodes::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, String> renamed = new HashMap<>();
        for (Fiber fiber : fragment.fibers()) {
            String wanted = Nodes.name(fiber);
            for (int k = 2; taken.contains(Nodes.name(fiber)) && !isPresent(fiber); k++) {
                fiber.setName(wanted + " " + k);
            }
            renamed.put(wanted, Nodes.name(fiber));
            if (taken.add(Nodes.name(fiber))) {
                all.append(AddCommand.create(domain, link, Literals.LINK__FIBERS, fiber));
            }
        }
        fragment.nodes().stream()
                .flatMap(Nodes::all)
                .filter(Span.class::isInstance)
                .forEach(span -> {
                    for (Parameter end : FIBER_ENDS) {
                        if (renamed.get(Nodes.text(span, end)) instanceof String name) {
                            span.eSet(Nodes.attribute(span, end.key()), name);
                        }
                    }
                });
        equip(fragment, all);
        add(
                all,
                link,
                Literals.LINK__SOURCES,
                Fragment.only(Source.class, fragment.nodes()),
                link.getSources().size());
        add(
                all,
                slot.parent(),
                Literals.SEQUENCE__ELEMENTS,
                Fragment.only(Element.class, fragment.nodes()),
                slot.index());
        return all;
    }

    /** A link keeps the receiver that it has. One that gets a transmitter as its first source lets that choose the grid, and gets a solver to suit. */
    private void equip(Fragment fragment, CompoundCommand all) {
        if (link.getReceiver() == null) {
            Fragment.only(Receiver.class, fragment.nodes())
                    .forEach(
                            receiver -> all.append(SetCommand.create(domain, link, Literals.LINK__RECEIVER, receiver)));
        }
        if (link.getSources().isEmpty()
                && link.getGrid() != null
                && fragment.nodes().stream().anyMatch(Parts::sendsData)) {
            all.appendIfCanExecute(set(link.getGrid(), OfGrid.POINTS.key(), ""));
            all.appendIfCanExecute(set(link.getGrid(), OfGrid.WINDOW.key(), ""));
            if (link.getSolver() == null) {
                all.append(SetCommand.create(domain(), link, Literals.LINK__SOLVER, OfSolver.forData()));
            }
        }
    }

    /** Makes the transmitters send managed solitons, or if there is none, puts one soliton in place of the sources. */
    public Command launchManagedSoliton() {
        CompoundCommand all = new CompoundCommand("Launch a managed soliton");
        List<Source> transmitters =
                link.getSources().stream().filter(Parts::sendsData).toList();
        transmitters.forEach(each -> all.appendIfCanExecute(set(each, OfTransmitter.FORMAT.key(), "managed-soliton")));
        if (transmitters.isEmpty()) {
            all.appendIfCanExecute(delete(link.getSources()));
            add(
                    all,
                    link,
                    Literals.LINK__SOURCES,
                    Templates.of(Tag.MANAGED_SOLITON, Nodes.units(link), catalog.get())
                            .nodes(),
                    0);
        }
        return all;
    }

    /** Gives the link the line, the fibers, the parts and the transceivers of a design, as one step. The design is used up. */
    public Command adopt(Link design) {
        CompoundCommand all = new CompoundCommand("Apply the design");
        for (EReference place : link.eClass().getEAllContainments()) {
            Object given = design.eGet(place);
            if (given instanceof List<?> nodes) {
                List<Node> wanted = nodes.stream().map(Node.class::cast).toList();
                all.appendIfCanExecute(delete(Nodes.children(link).stream()
                        .filter(node -> node.eContainmentFeature() == place)
                        .toList()));
                add(all, link, place, wanted, 0);
            } else if (given instanceof Node node && !EcoreUtil.equals(node, (EObject) link.eGet(place))) {
                all.append(SetCommand.create(domain, link, place, node));
            }
        }
        return all;
    }

    /** Puts a fragment at the end of the line, or in place of all its elements. */
    public Command layOut(Fragment fragment, boolean replacing) {
        CompoundCommand all = new CompoundCommand("Design a map");
        if (replacing) {
            all.appendIfCanExecute(delete(link.getElements()));
        }
        all.append(insert(fragment, replacing ? new Slot(link, 0) : Slot.endOf(link)));
        return all;
    }

    private boolean isPresent(Fiber fiber) {
        return Nodes.fiber(link, Nodes.name(fiber))
                .filter(own -> EcoreUtil.equals(own, fiber))
                .isPresent();
    }

    public Command delete(Collection<? extends Node> nodes) {
        CompoundCommand all = new CompoundCommand("Delete");
        outermost(nodes).reversed().forEach(node -> all.append(remove(node)));
        return all;
    }

    /** Moves the elements among the nodes to a slot, as it is before they leave. */
    public Command move(Collection<? extends Node> nodes, Slot slot) {
        List<Node> elements =
                outermost(nodes).stream().filter(Element.class::isInstance).toList();
        List<Element> siblings = slot.parent().getElements();
        int index = slot.index()
                - (int) siblings.subList(0, slot.index()).stream()
                        .filter(elements::contains)
                        .count();
        boolean inPlace = siblings.subList(index, Math.min(siblings.size(), index + elements.size()))
                .equals(elements);
        if (inPlace || EcoreUtil.isAncestor(elements, slot.parent()) || !fits(elements, slot)) {
            return UnexecutableCommand.INSTANCE;
        }
        CompoundCommand all = new CompoundCommand("Move");
        all.append(delete(elements));

        add(all, slot.parent(), Literals.SEQUENCE__ELEMENTS, elements, index);
        return all;
    }

    /** Puts the elements among the nodes into an empty map, which takes the place of the first. */
    public Command wrap(Collection<? extends Node> nodes, DispersionMap map) {
        List<Element> elements = Fragment.only(Element.class, outermost(nodes));
        if (elements.isEmpty()) {
            return UnexecutableCommand.INSTANCE;
        }
        Slot slot = Slot.before(elements.getFirst());
        if (depth(slot.parent()) + 1 + height(elements) > Limits.MAP_DEPTH) {
            return UnexecutableCommand.INSTANCE;
        }
        CompoundCommand all = new CompoundCommand("Wrap in a map");
        all.append(delete(elements));
        add(all, slot.parent(), Literals.SEQUENCE__ELEMENTS, List.of(map), slot.index());
        add(all, map, Literals.SEQUENCE__ELEMENTS, elements, 0);
        return all;
    }

    /** Replaces a map by one round of its elements. */
    public Command unwrap(DispersionMap map) {
        Slot slot = Slot.before(map);
        List<Element> inside = List.copyOf(map.getElements());
        CompoundCommand all = new CompoundCommand("Unwrap");
        inside.reversed().forEach(element -> all.append(remove(element)));
        all.append(remove(map));
        add(all, slot.parent(), Literals.SEQUENCE__ELEMENTS, inside, slot.index());
        return all;
    }

    /**
     * Sets an attribute or a param; a blank text removes it. Settings that it stands for, or makes meaningless, go. Spans follow a fiber that is renamed, and a grid or solver
     * that the link lacked joins it.
     */
    public Command set(Node node, String key, String text) {
        CompoundCommand all = new CompoundCommand("Set " + key);
        if (Nodes.typed(node, key).equals(text.isBlank() ? "" : text)) {
            return all;
        }
        if (node.eContainer() == null && node != link) {
            all.append(
                    SetCommand.create(domain, link, Tag.of(node).placeIn(link).orElseThrow(), node));
        }
        if (node instanceof Configured configured
                && Tag.of(node).description().parameter(key).isEmpty()) {
            all.append(Nodes.param(configured, key)
                    .map(param -> text.isBlank()
                            ? remove(param)
                            : SetCommand.create(domain, param, Literals.PARAM__VALUE, text))
                    .orElseGet(() ->
                            AddCommand.create(domain, node, Literals.CONFIGURED__PARAMS, Nodes.newParam(key, text))));
            clearDisplaced(node, key, text, all);
            return all;
        }
        all.append(SetCommand.create(
                domain, node, Nodes.attribute(node, key), text.isBlank() ? SetCommand.UNSET_VALUE : text));
        if (node instanceof Fiber && key.equals(OfFiber.NAME.key())) {
            if (text.isBlank()
                    || Nodes.fiber(link, text.strip())
                            .filter(other -> other != node)
                            .isPresent()) {
                // Going through with it would lose which spans belong to which fiber.
                return UnexecutableCommand.INSTANCE;
            }
            spansOf(Nodes.name(node), Stream.of(link))
                    .forEach(span -> FIBER_ENDS.stream()
                            .filter(end -> Nodes.text(span, end).equals(Nodes.name(node)))
                            .forEach(end -> all.append(
                                    SetCommand.create(domain, span, Nodes.attribute(span, end.key()), text))));
        }
        clearDisplaced(node, key, text, all);
        return all;
    }

    private void clearDisplaced(Node node, String key, String text, CompoundCommand all) {
        // Undoing puts each param back at the index that it had, so the last one goes first.
        for (String displaced : Displacement.of(parts(), node, key, text).reversed()) {
            if (Tag.of(node).description().parameter(displaced).isPresent()) {
                all.append(SetCommand.create(domain, node, Nodes.attribute(node, displaced), SetCommand.UNSET_VALUE));
            } else {
                Nodes.param((Configured) node, displaced).ifPresent(param -> all.append(remove(param)));
            }
        }
    }

    /** Keeps relative file names pointing at the same files when the link moves. */
    public Command rebase(Path from, Path to) {
        CompoundCommand all = new CompoundCommand("Adjust file names");
        InputFiles.rebased(link, from, to)
                .forEach((place, text) -> all.appendIfCanExecute(set(place.node(), place.key(), text)));
        return all;
    }

    /** Gives the link a grid's points, and its window unless that is to stay as it is. */
    public Command resize(Grid grid, boolean keepWindow) {
        CompoundCommand all = new CompoundCommand("Change the grid");
        all.appendIfCanExecute(set(link.getGrid(), OfGrid.POINTS.key(), Integer.toString(grid.points())));
        if (!keepWindow) {
            all.appendIfCanExecute(
                    set(link.getGrid(), OfGrid.WINDOW.key(), Measure.TIME.format(grid.window(), grid.units(), 12)));
        }
        return all;
    }

    public static Stream<Span> spansOf(String fiber, Stream<? extends Node> roots) {
        return roots.flatMap(Nodes::all)
                .filter(node -> Nodes.fiberNames(node).contains(fiber))
                .map(Span.class::cast);
    }

    private Command remove(Node node) {
        return node.eContainmentFeature().isMany()
                ? RemoveCommand.create(domain, node.eContainer(), node.eContainmentFeature(), node)
                : SetCommand.create(domain, node.eContainer(), node.eContainmentFeature(), SetCommand.UNSET_VALUE);
    }

    private void add(CompoundCommand all, Node owner, EReference place, List<? extends Node> nodes, int index) {
        if (!nodes.isEmpty()) {
            // An AddCommand refuses nodes that the list still holds when it is prepared, so it is made at its turn.
            all.append(new CommandWrapper() {
                @Override
                protected boolean prepare() {
                    return true;
                }

                @Override
                public void execute() {
                    command = AddCommand.create(domain, owner, place, nodes, index);
                    if (!command.canExecute()) {
                        throw new IllegalStateException("The nodes do not fit into " + place.getName());
                    }
                    command.execute();
                }
            });
        }
    }

    /** A link that nests deeper than the reader allows could be saved but never opened. */
    private static boolean fits(List<Node> nodes, Slot slot) {
        return depth(slot.parent()) + height(nodes) <= Limits.MAP_DEPTH;
    }

    private static int depth(EObject node) {
        return node instanceof DispersionMap ? 1 + depth(node.eContainer()) : 0;
    }

    private static int height(List<? extends Node> nodes) {
        return nodes.stream()
                .mapToInt(node -> node instanceof DispersionMap map ? 1 + height(map.getElements()) : 0)
                .max()
                .orElse(0);
    }

    /** Sets several values of one node in turn, as one step to undo. Each sees the node as the one before has left it. */
    Command setAll(String label, Node node, Map<String, String> texts) {
        CompoundCommand all = new CompoundCommand(label);
        texts.forEach((key, text) -> all.append(new CommandWrapper() {
            @Override
            protected boolean prepare() {
                return true;
            }

            @Override
            public void execute() {
                Command next = set(node, key, text);
                command = next.canExecute() ? next : IdentityCommand.INSTANCE;
                command.execute();
            }
        }));
        return all;
    }

    /** Sets several values by their paths, as one step to undo. */
    public Command setAll(String label, Map<String, String> byPath) {
        CompoundCommand all = new CompoundCommand(label);
        Node solver = Objects.requireNonNullElseGet(link.getSolver(), Tag.SOLVER::create);
        byPath.forEach((path, text) -> {
            Overrides.Place place = Overrides.locate(link, path);
            all.appendIfCanExecute(set(place.node() instanceof Solver ? solver : place.node(), place.key(), text));
        });
        return all;
    }
}
