package org.kerrline.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, as far as tests read its Markdown. */
record Page(Path file, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read(Product.ROOT.resolve("README.md"))));
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("docs"))) {
            for (Path file : files.filter(Page::isPage).sorted().toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }

    static Page read(Path file) throws IOException {
        return new Page(file, Files.readString(file));
    }

    /** The commands in blocks that are marked sh, for each section that has any. */
    List<List<ShownCommand>> commandsBySection() {
        return Stream.of(text.split("\n## "))
                .map(section -> FENCED.matcher(section)
                        .results()
                        .filter(block -> block.group(1).equals("sh"))
                        .flatMap(block -> block.group(2).replace("\\\n", " ").lines())
                        .map(ShownCommand::of)
                        .filter(command -> !command.words().isEmpty())
                        .toList())
                .filter(commands -> !commands.isEmpty())
                .toList();
    }

    /** The lines of all other blocks, fenced or indented. */
    Stream<String> otherCode() {
        return Stream.concat(
                        FENCED.matcher(text)
                                .results()
                                .filter(block -> !block.group(1).equals("sh"))
                                .flatMap(block -> block.group(2).lines()),
                        prose().lines().filter(line -> line.startsWith("    ")))
                .map(String::strip);
    }

    /** What stands between backticks in sentences and tables. */
    Stream<String> spans() {
        return find("`([^`]+)`", prose());
    }

    /** The targets of links and pictures. */
    Stream<String> links() {
        return find("]\\(([^)\\s]+)\\)", prose().replaceAll("`[^`]+`", "code"));
    }

    /** Those of the headings, by GitHub's rule. */
    List<String> anchors() {
        return find("(?m)^#+ (.*)", prose())
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    private static Stream<String> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1));
    }

    @Override
    public String toString() {
        return Product.ROOT.relativize(file).toString();
    }
}
