package org.kerrline.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Span;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Purpose;

/** Makes the commands that bring a file into a link. Each is one step to undo. */
public record Imports(Edits edits, Path linkFile) {

    /** The parameter by which a model takes a table for this purpose, if it does. */
    public static Optional<Parameter> parameter(Description model, Purpose purpose) {
        return model.parameters().stream()
                .filter(parameter -> parameter.tabulated().map(Purpose::of).equals(Optional.of(purpose)))
                .findFirst();
    }

    /** Gives a fiber a table, and takes away the values that it stands for. */
    public Command table(Fiber fiber, Parameter parameter, FileReference file) {
        CompoundCommand all = new CompoundCommand("Import");
        // Undoing puts each param back at the index that it had, so the last one goes first.
        fiber.getParams().reversed().stream()
                .map(param -> Nodes.text(param, OfParam.NAME))
                .filter(parameter.standsFor()::contains)
                .forEach(key -> all.appendIfCanExecute(edits.set(fiber, key, "")));
        all.appendIfCanExecute(edits.set(fiber, parameter.key(), relative(file)));
        return all;
    }

    /** Whether the link has an element that takes a gain spectrum. */
    public boolean takesGainTable() {
        return Nodes.all(edits.link()).anyMatch(node -> gainParameter(node).isPresent());
    }

    /** Gives this gain spectrum to every amplifier that takes one. */
    public Command gainTable(FileReference file) {
        CompoundCommand all = new CompoundCommand("Import");
        Nodes.all(edits.link())
                .forEach(node -> gainParameter(node)
                        .ifPresent(table -> all.appendIfCanExecute(edits.set(node, table.key(), relative(file)))));
        return all;
    }

    private Optional<Parameter> gainParameter(Node node) {
        return edits.parts().plugin(node).flatMap(plugin -> parameter(plugin.description(), Purpose.AMPLIFIER_GAIN));
    }

    /** Adds a metre of a new fiber that has only this table. */
    public Command newFiber(Description model, Parameter parameter, FileReference file) {
        String name = Path.of(file.name()).getFileName().toString().replaceFirst("(?<=.)\\.\\w+$", "");
        Fiber fiber = LinkFactory.eINSTANCE.createFiber();
        fiber.setName(name);
        fiber.setModel(model.id());
        fiber.getParams().add(Nodes.newParam(parameter.key(), relative(file)));
        Span span = LinkFactory.eINSTANCE.createSpan();
        span.setFiber(name);
        span.setLength("1 m");
        return edits.insert(new Fragment(List.of(span), List.of(fiber)), Slot.endOf(edits.link()));
    }

    /**
     * @param settings the other attributes of the {@code <field>}; blank ones are left out
     * @param alone whether it takes the place of the link's sources
     */
    public Command pulse(FileReference file, Map<String, String> settings, boolean alone) {
        FieldFile source = LinkFactory.eINSTANCE.createFieldFile();
        source.setFile(relative(file));
        settings.forEach((key, text) -> source.eSet(Nodes.attribute(source, key), text.isBlank() ? null : text));
        CompoundCommand all = new CompoundCommand("Import");
        all.append(edits.insert(new Fragment(List.of(source), List.of()), Slot.endOf(edits.link())));
        if (alone) {
            all.appendIfCanExecute(edits.delete(List.copyOf(edits.link().getSources())));
        }
        return all;
    }

    private String relative(FileReference file) {
        return file.withName(FileReference.nameFrom(linkFile, Path.of(file.name())))
                .toString();
    }
}
