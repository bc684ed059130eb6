package org.kerrline.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kerrline.api.Contribution;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** Turns a plug-in's examples into values. The example rows of a table stand in for its file. */
final class Examples {

    private Examples() {}

    /** A table gets its rows if it is required, or if the example gives it any file name. */
    static Values values(Contribution plugin, Map<String, String> example, UnitSystem units) {
        List<Parameter> declared = plugin.description().parameters();
        List<Parameter> tables = declared.stream()
                .filter(parameter -> !parameter.columns().isEmpty() && parameter.appliesTo(units))
                .filter(table -> example.containsKey(table.key())
                        || table.appliesAmong(example)
                                && (table.isRequired()
                                        || table.defaultText(units).isPresent()))
                .toList();
        Map<String, String> texts = new HashMap<>(example);
        tables.forEach(table -> texts.putIfAbsent(table.key(), "example"));
        Values values = Values.of(declared, texts, units);
        for (Parameter table : tables) {
            values = values.withContent(
                    table,
                    table.example()
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "The suite reads no files. Give the table " + table + " its exampleRows")));
        }
        return values;
    }

    /** What the names of an example's checks begin with. */
    static String name(Contribution plugin, Map<String, String> example) {
        return plugin.description().id() + " " + new TreeMap<>(example) + ": ";
    }

    /** @param taken the keys of the tag that holds the plug-in's own */
    static void requireOwnKeys(Contribution plugin, Set<String> taken, String tag) {
        List<String> clashes = plugin.description().parameters().stream()
                .map(Parameter::key)
                .filter(taken::contains)
                .toList();
        Check.require(clashes.isEmpty(), "<" + tag + "> has the keys " + clashes + " itself");
    }
}
