package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.product.Product.Outcome;

/** The built product, with a user's folder to work in and a home for what the product keeps. */
record Installation(Path product, Path folder, Path home) {
    /** Most processes are too short to gain from the optimising compiler. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    static Installation built(Path folder) throws IOException {
        return new Installation(Product.script().getParent(), folder, folder.resolve("home"));
    }

    /** A copy of the product outside the checkout. */
    static Installation in(Path folder, String name) throws IOException {
        Path product = folder.resolve(name);
        copy(Product.script().getParent(), product);
        return new Installation(product, folder, folder.resolve("home"));
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    Path plugins() {
        return home.resolve("plugins");
    }

    Product start(Map<String, String> environment, String... arguments) throws IOException {
        Map<String, String> quick = new HashMap<>(environment);
        quick.merge("KERRLINE_OPTS", " " + QUICK_START, String::concat);
        return startOptimising(quick, arguments);
    }

    /** With Java's compilers as a user has them. */
    Product startOptimising(Map<String, String> environment, String... arguments) throws IOException {
        Map<String, String> all = new HashMap<>(environment);
        all.put("KERRLINE_HOME", home.toString());
        return new Product(product.resolve("kerrline"), folder, all, arguments);
    }

    Outcome run(String... arguments) throws Exception {
        return start(Map.of(), arguments).await();
    }

    /** Runs a command that must succeed with no complaint, and returns its output. */
    String ok(String... arguments) throws Exception {
        Outcome outcome = run(arguments);
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        return outcome.out();
    }

    /** Runs a command that must end with this status and no stack trace, and returns its complaint. */
    String fails(int status, String... arguments) throws Exception {
        Outcome outcome = run(arguments);
        assertEquals(status, outcome.status(), outcome.toString());
        assertFalse(outcome.err().contains("\tat "), outcome.err());
        return outcome.err();
    }

    /** Runs a link, and returns a figure of its output in SI units. */
    double output(String link, String key) throws Exception {
        ok("run", link, "--out", "out");
        return figure(key);
    }

    double figure(String key) throws IOException {
        Matcher found = Pattern.compile("(?s)\"output\".*?\"" + key + "\": ([^,\\s]+)")
                .matcher(Files.readString(folder.resolve("out/summary.json")));
        assertTrue(found.find(), key);
        return Double.parseDouble(found.group(1));
    }

    /** The files of the installed plug-ins, with their content. */
    Map<Path, String> snapshot() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(plugins())) {
            // A process that was killed leaves its lock, which the next one takes over.
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(each -> !each.endsWith(".kerrline-lock"))
                    .toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.replaceAll("\\s+", " ").contains(part), "No \"" + part + "\" in: " + text);
        }
    }
}
