package org.kerrline.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.files.FileContent;
import org.kerrline.files.UserFolder;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Param;
import org.kerrline.tables.FileReference;

/** Common fibers, and the user's own. Both are link files that hold only fibers. */
public record FiberLibrary(Path userFile) {

    /** That in the user's folder. */
    public static FiberLibrary ofUser() {
        return new FiberLibrary(UserFolder.path().resolve("fibers.link"));
    }

    public static List<Fiber> builtIn() {
        try (InputStream bytes = FiberLibrary.class.getResourceAsStream("fibers.link")) {
            return LinkResource.read(Objects.requireNonNull(bytes), Path.of("fibers.link"))
                    .link()
                    .getFibers();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** Their tables have their full names, to be found from any link. */
    public List<Fiber> own() throws IOException {
        List<Fiber> fibers = open().link().getFibers();
        for (Fiber fiber : fibers) {
            renameTables(fiber, userFile, table -> table.normalize().toString());
        }
        return fibers;
    }

    /** Stores a copy, with copies of its tables, in place of any own fiber of the same name. */
    public void add(Fiber fiber) throws IOException {
        Fiber copy = EcoreUtil.copy(fiber);
        Path tables = userFile.resolveSibling("tables");
        renameTables(
                copy,
                fiber.eResource() instanceof LinkResource home ? home.file() : FileReference.HERE,
                table ->
                        FileReference.nameFrom(userFile, FileContent.read(table).keepIn(tables, table.toString())));
        change(Nodes.name(fiber), List.of(copy));
    }

    @FunctionalInterface
    private interface Naming {
        String of(Path table) throws IOException;
    }

    private static void renameTables(Fiber fiber, Path link, Naming naming) throws IOException {
        for (Param param : fiber.getParams()) {
            FileReference reference = FileReference.parse(Nodes.text(param, OfParam.VALUE));
            Optional<Path> table = reference.existingUnlessNumber(link);
            if (table.isPresent()) {
                param.setValue(reference.withName(naming.of(table.get())).toString());
            }
        }
    }

    public void remove(String name) throws IOException {
        change(name, List.of());
    }

    /** The file is read afresh, so that what another window added is kept; one that cannot be read is left alone. */
    private void change(String name, List<Fiber> replacement) throws IOException {
        LinkResource resource = open();
        resource.link().getFibers().removeIf(other -> Nodes.name(other).equals(name));
        resource.link().getFibers().addAll(replacement);
        Files.createDirectories(Objects.requireNonNull(userFile.toAbsolutePath().getParent()));
        resource.save(Map.of());
    }

    private LinkResource open() throws IOException {
        if (Files.exists(userFile)) {
            return LinkResource.read(userFile);
        }
        LinkResource resource = new LinkResource(userFile);
        resource.getContents().add(Tag.LINK.create());
        return resource;
    }
}
