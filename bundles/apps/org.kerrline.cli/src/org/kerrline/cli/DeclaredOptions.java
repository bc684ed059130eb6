package org.kerrline.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command an option for each of some declared parameters. */
record DeclaredOptions(CommandSpec command, List<Parameter> parameters) {
    /** @param word what the help calls the value of a parameter that takes a text */
    static DeclaredOptions addTo(CommandSpec command, List<Parameter> parameters, String word) {
        for (Parameter parameter : parameters) {
            String fallback = parameter
                    .defaultText(UnitSystem.PHYSICAL)
                    .map(text -> " By default " + text + ".")
                    .orElse("");
            String choices =
                    parameter.choices().isEmpty() ? "" : " One of " + String.join(", ", parameter.choices()) + ".";
            command.addOption(OptionSpec.builder(option(parameter))
                    .type(String.class)
                    .paramLabel(parameter.kind() == Parameter.Kind.TEXT ? word : "VALUE")
                    .required(parameter.isRequired())
                    .description((parameter.help() + choices + fallback).replace("%", "%%"))
                    .build());
        }
        return new DeclaredOptions(command, parameters);
    }

    private static String option(Parameter parameter) {
        return "--" + parameter.key().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    /** What was given, by key. */
    Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        for (Parameter parameter : parameters) {
            if (command.findOption(option(parameter)).getValue() instanceof String text) {
                texts.put(parameter.key(), text);
            }
        }
        return texts;
    }

    /** @throws ParameterException if one is wrong */
    Values values() {
        return Values.of(parameters, texts(), UnitSystem.PHYSICAL);
    }
}
