package org.kerrline.api.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a parameter depends on the others of its declaration, by their keys.
 *
 * @param rivals cannot be given together with it
 * @param oneNeeded whether it or one of its rivals must be given
 * @param partner it applies only while this one is set
 * @param partnerChoices or, if there are any, while that has one of these values
 */
record Relations(List<String> rivals, boolean oneNeeded, Optional<Parameter> partner, List<String> partnerChoices) {
    static final Relations NONE = new Relations(List.of(), false, Optional.empty(), List.of());

    Relations excluding(Parameter[] others, boolean needed) {
        List<String> all = Stream.concat(rivals.stream(), Arrays.stream(others).map(Parameter::key))
                .toList();
        return new Relations(all, oneNeeded || needed, partner, partnerChoices);
    }

    Relations onlyWith(Parameter other, String[] choices) {
        if (!other.choices().containsAll(List.of(choices))) {
            throw new IllegalArgumentException("Not all of " + List.of(choices) + " are choices of " + other);
        }
        return new Relations(rivals, oneNeeded, Optional.of(other), List.of(choices));
    }

    /** A switch that is off counts as not set. */
    static boolean isSet(Parameter parameter, Map<String, String> texts) {
        return texts.get(parameter.key()) instanceof String text
                && !(parameter.kind() == Parameter.Kind.FLAG && text.strip().equalsIgnoreCase("false"));
    }

    boolean holdAmong(Map<String, String> texts) {
        if (partner.isEmpty()) {
            return true;
        }
        Parameter other = partner.get();
        String usual = other.defaultText(UnitSystem.NORMALIZED).orElse("");
        String text = texts.getOrDefault(other.key(), usual).strip();
        if (other.kind() == Parameter.Kind.FLAG) {
            return text.equalsIgnoreCase("true");
        }
        return partnerChoices.isEmpty()
                ? isSet(other, texts)
                : partnerChoices.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** Such as {@code endFiber} or {@code shape="gaussian"}. */
    private String condition() {
        String key = partner.orElseThrow().key();
        return partnerChoices.isEmpty() ? key : key + "=\"" + String.join("\" or \"", partnerChoices) + "\"";
    }

    /** Sentences for the help, each after a space. */
    String explain() {
        return (rivals.isEmpty()
                        ? ""
                        : (oneNeeded ? " Give this or " : " Not with ") + String.join(" or ", rivals) + ".")
                + (partner.isEmpty() ? "" : " Only with " + condition() + ".");
    }

    /** What is wrong with a parameter among the others, if anything is. */
    Optional<ParameterException> breach(
            Parameter own, List<Parameter> declared, Map<String, String> texts, UnitSystem units) {
        boolean set = isSet(own, texts);
        if (!holdAmong(texts)) {
            String remedy = partnerChoices.isEmpty() ? ". Add that, or remove this." : ". Choose that, or remove this.";
            return set
                    ? Optional.of(new ParameterException(own, own + " needs " + condition() + remedy))
                    : Optional.empty();
        }
        if (rivals.isEmpty() && !oneNeeded) {
            return Optional.empty();
        }
        List<Parameter> others = declared.stream()
                .filter(other -> rivals.contains(other.key()) && other.appliesTo(units))
                .toList();
        Optional<Parameter> given =
                others.stream().filter(other -> isSet(other, texts)).findFirst();
        if (set) {
            return given.map(other -> Values.bothGiven(other, own));
        }
        if (!oneNeeded || given.isPresent() || !own.appliesTo(units)) {
            return Optional.empty();
        }
        return Optional.of(others.isEmpty() ? Values.missing(own, units) : Values.noneGiven(others, own));
    }
}
