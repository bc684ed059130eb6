package org.kerrline.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerrline.api.parameter.Parameter;

/** All that users are told about a model, an integrator or an element. Forms, validation and help are made from it. */
public final class Description {
    private final String id;
    private final String name;
    private final String summary;
    private final String equation;
    private final String citation;
    private final List<Parameter> parameters;

    private Description(
            String id, String name, String summary, String equation, String citation, List<Parameter> parameters) {
        if (parameters.stream().map(Parameter::key).distinct().count() < parameters.size()) {
            throw new IllegalArgumentException("Two parameters of " + id + " have the same key");
        }
        this.id = id;
        this.name = name;
        this.summary = summary;
        this.equation = equation;
        this.citation = citation;
        this.parameters = List.copyOf(parameters);
    }

    /** The name in link files, such as {@code gnlse}. It never changes. */
    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** What it is for, in a sentence or two. */
    public String summary() {
        return summary;
    }

    /** The equation or the scheme in Unicode text; may be empty. */
    public String equation() {
        return equation;
    }

    /** Authors and journal; may be empty. */
    public String citation() {
        return citation;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public static Description of(String id, String name, String summary) {
        return new Description(id, name, summary, "", "", List.of());
    }

    public Description withEquation(String text) {
        return new Description(id, name, summary, text, citation, parameters);
    }

    public Description withCitation(String text) {
        return new Description(id, name, summary, equation, text, parameters);
    }

    /** Appends parameters to those declared so far. */
    public Description withParameters(List<Parameter> more) {
        List<Parameter> all = new ArrayList<>(parameters);
        all.addAll(more);
        return new Description(id, name, summary, equation, citation, all);
    }

    /** Appends parameters to those declared so far. */
    public Description withParameters(Parameter... more) {
        return withParameters(List.of(more));
    }

    public Optional<Parameter> parameter(String key) {
        return parameters.stream().filter(each -> each.key().equals(key)).findFirst();
    }
}
