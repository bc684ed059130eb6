package org.kerrline.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The shell of a reader of one page, in a folder that stands for the checkout: it has the samples and the start script. */
final class ReaderShell {
    /** The commands that may work long enough to need the optimising compiler. */
    private static final Set<String> SOLVERS = Set.of("run", "study", "compare", "design");

    private final Installation kerrline;
    private final Path state;

    ReaderShell(Path folder) throws IOException {
        Path checkout = Files.createDirectories(folder.resolve("checkout"));
        kerrline = new Installation(Product.script().getParent(), checkout, folder.resolve(".kerrline"));
        state = Files.createFile(folder.resolve("state"));
        Installation.copy(Product.ROOT.resolve("samples"), checkout.resolve("samples"));
        Path script =
                Files.writeString(checkout.resolve("kerrline"), "#!/bin/sh\nexec '" + Product.script() + "' \"$@\"\n");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** Files stay, and so do exported variables. */
    void returnToTheRoot() throws IOException {
        Files.writeString(state, "cd '" + kerrline.folder() + "'\n", StandardOpenOption.APPEND);
    }

    /** Puts the built product where an archive would be unpacked. */
    void unpack(String name) throws IOException {
        Installation.in(kerrline.folder(), name);
    }

    Product.Outcome run(ShownCommand command) throws IOException, InterruptedException {
        String quick = SOLVERS.contains(command.word(1)) ? "" : "JAVA_TOOL_OPTIONS=" + Installation.QUICK_START + " ";
        String script =
                "source \"$0\"; set -e\n" + quick + command.line() + "\n{ export -p; echo 'cd \"$PWD\"'; } >\"$0\"";
        Map<String, String> environment = new HashMap<>();
        environment.put("HOME", state.getParent().toString());
        environment.put("KERRLINE_HOME", kerrline.home().toString());
        environment.put("PATH", kerrline.folder() + File.pathSeparator + System.getenv("PATH"));
        return new Product(Path.of("bash"), kerrline.folder(), environment, "-c", script, state.toString()).await();
    }
}
