package org.kerrline.equation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.files.Encodings;

/**
 * A typed equation as a file that can be installed. Each statement is a line, which indented lines continue, and # begins a comment:
 *
 * <pre>
 * id = my-hirota
 * linear = dispersion
 * nonlinear = i*gamma*P*A - s*P*dt(A)
 * where P = abs(A)^2
 * parameter s = 0.2 ps/(W km)  # Its help.
 * </pre>
 */
public final class EquationFile {
    public static final String ENDING = ".equation";
    public static final int MOST_BYTES = 1 << 16;

    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "format", "id", "name", "summary", "citation", "version", "vendor", "linear", "nonlinear", "conserves");
    private static final Pattern STATEMENT = Pattern.compile("(?:(where|parameter)\\s+)?([\\p{L}\\w]+)\\s*=(.*)");
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w-]{0,99}");

    private final String text;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<String> definitions = new ArrayList<>();

    /** @throws IOException with the line, the cause and the remedy, in words that can follow a colon */
    public EquationFile(byte[] bytes) throws IOException {
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is larger than the limit for an equation, " + (MOST_BYTES >> 10) + " kB.");
        }
        text = Encodings.decode(bytes);
        String[] rows = text.replace('\u00a0', ' ').split("\n");
        for (int first = 0, next = 1; first < rows.length; first = next++) {
            String[] cut = rows[first].split("#", 2);
            StringBuilder statement = new StringBuilder(cut[0].strip());
            while (!statement.isEmpty() && next < rows.length && rows[next].matches("\\s[^=]*(#.*)?")) {
                statement.append(' ').append(rows[next++].split("#", 2)[0].strip());
            }
            if (!statement.isEmpty()) {
                read(statement.toString().strip(), cut.length > 1 ? cut[1].strip() : "", first + 1);
            }
        }
        texts.put(Formulas.WHERE.key(), String.join("; ", definitions));
        check();
    }

    private void read(String statement, String comment, int line) throws IOException {
        Matcher parts = STATEMENT.matcher(statement);
        if (!parts.matches() || parts.start(1) < 0 && !KEYS.contains(parts.group(2))) {
            throw problem(
                    line,
                    "A line is \"parameter NAME = VALUE\", \"where NAME = FORMULA\", or gives one of "
                            + String.join(", ", KEYS) + ".");
        }
        String name = parts.group(2);
        String value = parts.group(3).strip();
        if (lines.put(parts.start(1) < 0 ? name : "name " + name, line) != null) {
            throw problem(line, name + " is given twice. Keep one of them.");
        }
        if (parts.start(1) < 0) {
            texts.put(name, value);
            if (name.equals("format") && !value.equals(Integer.toString(FORMAT))) {
                throw problem(
                        line,
                        "It is in equation format " + value + ", and this program reads " + FORMAT
                                + ". Update Kerrline.");
            }
        } else if (parts.group(1).equals("where")) {
            definitions.add(name + " = " + value);
            lines.putIfAbsent(Formulas.WHERE.key(), line);
            attempt(line, () -> Formulas.parse("0", "0", name + " = " + value));
        } else {
            try {
                Quantity usual = Quantity.parse(value);
                parameters.add(Parameter.quantity(name, name, usual.unit().toString())
                        .byDefault(usual.number())
                        .help(comment));
            } catch (IllegalArgumentException unreadable) {
                throw problem(line, "The value of " + name + " cannot be read: " + unreadable.getMessage() + ".");
            }
        }
    }

    private void check() throws IOException {
        if (!ID.matcher(id()).matches()) {
            throw problem(
                    lines.getOrDefault("id", 0),
                    "It needs an id of letters, digits and hyphens, as in \"id = my-fiber\".");
        }
        if (!texts.containsKey(Formulas.NONLINEAR.key())) {
            throw problem(0, "It needs a line such as \"nonlinear = i*gamma*abs(A)^2*A\".");
        }
        if (!version().matches("\\d{1,6}(\\.\\d{1,6}){0,2}")) {
            throw problem(lines.getOrDefault("version", 0), "Write the version like 1.2.0.");
        }
        Parameter conserves = TypedModel.CONSERVES;
        texts.put(
                conserves.key(),
                attempt(
                        0,
                        () -> Values.of(
                                        List.of(conserves),
                                        Map.of(conserves.key(), TypedModel.text(texts, conserves)),
                                        UnitSystem.PHYSICAL)
                                .text(conserves)));
        Formulas formulas = attempt(0, () -> TypedModel.formulas(texts));
        List<String> needed = formulas.parameters().stream()
                .filter(name -> !TypedModel.isCoefficient(name, formulas))
                .toList();
        for (Parameter parameter : parameters) {
            if (!needed.contains(parameter.key())) {
                throw problem(
                        lines.getOrDefault("name " + parameter, 0),
                        TypedModel.isTaken(parameter.key(), formulas.uses(Formulas.DISPERSION))
                                ? "The fiber has " + parameter + " already. Remove this line."
                                : "No formula uses " + parameter + ". Use it, or remove it.");
            }
        }
        for (String name : needed) {
            if (parameters.stream().noneMatch(parameter -> parameter.key().equals(name))) {
                throw problem(
                        0,
                        "The formulas use " + name + ". Add a line \"parameter " + name
                                + " = …\", with its usual value and unit.");
            }
        }
    }

    /** @param line of a fault; 0 for that of the text which is wrong */
    private <T> T attempt(int line, Supplier<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (ParameterException wrong) {
            throw problem(line > 0 ? line : lines.getOrDefault(wrong.key(), 0), String.valueOf(wrong.getMessage()));
        }
    }

    private static IOException problem(int line, String sentences) {
        return new IOException((line > 0 ? "line " + line + " is wrong. " : "it is incomplete. ") + sentences);
    }

    /**
     * The file for a fiber of the model "typed", with its present values as the defaults.
     *
     * @throws ParameterException if a formula is wrong
     */
    public static String write(String id, Map<String, String> settings) {
        Formulas formulas = TypedModel.formulas(settings);
        List<String> statements = new ArrayList<>(List.of("format = " + FORMAT, "id = " + id));
        Stream.of(Formulas.LINEAR, Formulas.NONLINEAR, TypedModel.CONSERVES)
                .forEach(key -> statements.add(key + " = " + TypedModel.text(settings, key)));
        Arrays.stream(TypedModel.text(settings, Formulas.WHERE).split(";"))
                .filter(part -> !part.isBlank())
                .forEach(part -> statements.add("where " + part));
        Description declared = new TypedModel().declaredBy(settings).description();
        formulas.parameters().stream()
                .filter(name -> !TypedModel.isCoefficient(name, formulas))
                .forEach(name -> statements.add("parameter " + name + " = "
                        + settings.getOrDefault(
                                name,
                                declared.parameter(name)
                                        .flatMap(known -> known.defaultText(UnitSystem.PHYSICAL))
                                        .orElse("0"))));
        return statements.stream()
                .map(line -> line.replaceAll("\\s+", " ").strip() + "\n")
                .collect(Collectors.joining());
    }

    public String id() {
        return texts.getOrDefault("id", "");
    }

    public String version() {
        return texts.getOrDefault("version", "1.0.0");
    }

    public String vendor() {
        return texts.getOrDefault("vendor", "");
    }

    /** Its id and version. */
    public String release() {
        return id() + " " + version();
    }

    /** The whole file. */
    public String text() {
        return text;
    }

    Map<String, String> texts() {
        return texts;
    }

    /** With the parameters that the file declares. */
    public Description description() {
        return Description.of(
                        id(), texts.getOrDefault("name", id()), texts.getOrDefault("summary", "A typed equation."))
                .withEquation(Stream.concat(
                                Stream.of(
                                        "∂A/∂z = LA + N",
                                        "L = " + TypedModel.text(texts, Formulas.LINEAR),
                                        "N = " + TypedModel.text(texts, Formulas.NONLINEAR)),
                                definitions.stream())
                        .collect(Collectors.joining(",   ")))
                .withCitation(texts.getOrDefault("citation", ""))
                .withParameters(parameters);
    }
}
