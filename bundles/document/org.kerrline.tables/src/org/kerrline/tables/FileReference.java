package org.kerrline.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.FileErrors;

/**
 * A file's name, followed by whatever its headings do not say: {@code pcf.mat; wavelength=1 [m]; area=3 [µm^2]}.
 *
 * @param options by their keys, in lower case
 */
public record FileReference(String name, SequencedMap<String, String> options) {

    /** In the place of a link, this makes names relative to the working folder. */
    public static final Path HERE = Path.of("any.link");

    public static final String DECIMAL = "decimal";

    /** A sheet of a workbook or a table of a text, by its name or its number. */
    public static final String SHEET = "sheet";

    /** One of the modes that a solver lists, from 1. */
    public static final String MODE = "mode";

    /** The part of the abscissa that is used. */
    public static final String RANGE = "range";

    /** The level of a spectrum at and below which there is no light. */
    public static final String FLOOR = "floor";

    /** A level that is taken off a spectrum. */
    public static final String BACKGROUND = "background";

    /** Of the fiber through which a transmission was measured. */
    public static final String LENGTH = "length";

    /** So many letters of a table that stands in the link. */
    private static final int INLINE_TITLE = 32;

    private static final Pattern OPTION = Pattern.compile("\\s*+(\\w++)\\s*+=(.*)", Pattern.DOTALL);

    public FileReference {
        options = Collections.unmodifiableSequencedMap(new LinkedHashMap<>(options));
    }

    /** A semicolon that no option follows belongs to the name. */
    public static FileReference parse(String text) {
        SequencedMap<String, String> options = new LinkedHashMap<>();
        String name = text.strip();
        for (int end = name.lastIndexOf(';'); end >= 0; end = name.lastIndexOf(';')) {
            Matcher option = OPTION.matcher(name.substring(end + 1));
            if (option.matches()) {
                options.putFirst(
                        option.group(1).toLowerCase(Locale.ROOT),
                        option.group(2).strip());
            } else if (end < name.length() - 1) {
                break;
            }
            name = name.substring(0, end).strip();
        }
        return new FileReference(name, options);
    }

    /** Whether it is the table itself, with a bar before each row: {@code | wavelength [nm], loss [dB/km] | 1530, 0.2 | 1565, 0.19}. */
    public boolean isInline() {
        return name.startsWith("|");
    }

    /** What messages call it. */
    public String title() {
        return isInline() ? name.substring(0, Math.min(name.length(), INLINE_TITLE)) + "…" : name;
    }

    /** The name by which a link refers to a file: relative to it wherever that can be. */
    public static String nameFrom(Path link, Path file) {
        Path folder = link.toAbsolutePath().normalize().getParent();
        Path whole = file.toAbsolutePath().normalize();
        Path name = folder != null && folder.getRoot().equals(whole.getRoot()) ? folder.relativize(whole) : whole;
        return name.toString().replace('\\', '/');
    }

    /** The file, if this names one that exists. */
    public Optional<Path> existing(Path link) {
        try {
            return Optional.of(resolve(link.toAbsolutePath())).filter(Files::isRegularFile);
        } catch (IOException notAName) {
            return Optional.empty();
        }
    }

    /** For a param whose plug-in is not at hand to say what it is: a number is no file's name, even if a file has it. */
    public Optional<Path> existingUnlessNumber(Path link) {
        try {
            Quantity.parse(name);
            return Optional.empty();
        } catch (IllegalArgumentException noNumber) {
            return existing(link);
        }
    }

    Optional<String> option(String key) {
        return Optional.ofNullable(options.get(key));
    }

    /** With one more option, or with another value for it. */
    FileReference with(String key, String value) {
        SequencedMap<String, String> changed = new LinkedHashMap<>(options);
        changed.put(key, value);
        return new FileReference(name, changed);
    }

    public FileReference withName(String other) {
        return new FileReference(other, options);
    }

    /** @param link what the name is relative to */
    public Path resolve(Path link) throws IOException {
        try {
            return link.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException malformed) {
            throw new IOException("it is not a valid file name.");
        }
    }

    /** @param link what the name is relative to */
    public DataFile read(Path link) throws IOException {
        DataFile.DecimalMark mark = decimalMark();
        return isInline() ? TextFormats.read(inlineText(), "", mark) : DataFile.read(resolve(link), mark);
    }

    /** With a line for each row. */
    String inlineText() {
        return name.substring(1).replaceAll("\\s*\\|\\s*", "\n").strip();
    }

    DataFile.DecimalMark decimalMark() throws IOException {
        return switch (options.getOrDefault(DECIMAL, "").toLowerCase(Locale.ROOT)) {
            case "" -> DataFile.DecimalMark.DETECT;
            case "point" -> DataFile.DecimalMark.POINT;
            case "comma" -> DataFile.DecimalMark.COMMA;
            default -> throw new IOException(DECIMAL + " must be point or comma.");
        };
    }

    /** Why the file could not be read, in words that can follow a colon. */
    public String explain(Path link, IOException failure) {
        if (isInline()) {
            return String.valueOf(failure.getMessage());
        }
        try {
            return FileErrors.explain(resolve(link), failure);
        } catch (IOException malformed) {
            return String.valueOf(malformed.getMessage());
        }
    }

    @Override
    public String toString() {
        return name
                + options.entrySet().stream()
                        .map(option -> "; " + option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining());
    }
}
