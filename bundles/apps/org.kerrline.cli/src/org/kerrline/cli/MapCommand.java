package org.kerrline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.design.MapDesigner;
import org.kerrline.editing.Edits;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.History;
import org.kerrline.io.Inputs;
import org.kerrline.library.Kerrline;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.model.Link;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kerrline map}. Its options are the designer's declared parameters. */
@Command(
        name = "map",
        sortOptions = false,
        description = "Designs a dispersion map, and writes the link with the map as its line.")
final class MapCommand implements Callable<Integer> {
    private final Services services;
    private final CommandSpec command = CommandSpec.forAnnotatedObject(this);

    private final DeclaredOptions options;

    @Parameters(
            paramLabel = "FILE",
            description = "The link that gives the sources, the wavelength and any fibers that are not in the library.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the new link to this file instead of printing it.")
    private @Nullable Path out;

    @Option(names = "--append", description = "Puts the map after the link's elements instead of in their place.")
    private boolean append;

    MapCommand(Services services) {
        this.services = services;
        options = DeclaredOptions.addTo(command, MapDesigner.PARAMETERS, "FIBER");
    }

    CommandSpec command() {
        return command;
    }

    @Override
    public Integer call() {
        LinkResource resource = new Kerrline(services.catalog()).load(file).resource();
        Link link = resource.link();
        if (out instanceof Path target) {
            Output.requireFile(target, Inputs.of(link, resource.file()));
        }
        MapDesigner.Design design = design(link);
        Edits edits = new History(link, services::catalog, () -> {}).edits();
        edits.layOut(new Fragment(List.copyOf(design.elements()), design.fibers()), !append)
                .execute();
        if (out instanceof Path target) {
            edits.rebase(resource.file(), target).execute();
            resource.moveTo(target);
            Output.write(target, () -> resource.save(Map.of()));
            design.summary().forEach(System.out::println);
        } else {
            System.out.print(LinkWriter.write(link));
        }
        return Exit.DONE;
    }

    private MapDesigner.Design design(Link link) {
        try {
            return MapDesigner.design(
                    options.values(), MapDesigner.fibersFor(link, List.of()), link, services.catalog());
        } catch (ParameterException wrong) {
            throw KerrlineException.badInput(file + ": " + wrong.getMessage());
        }
    }
}
