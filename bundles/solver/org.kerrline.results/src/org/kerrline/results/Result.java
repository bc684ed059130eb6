package org.kerrline.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kerrline.api.field.Grid;

/**
 * A run as far as it got. It is immutable.
 *
 * @param failure where and why the run failed, if it did
 * @param samples in the order of the link; the first is the input, and the last of a finished run is the output
 */
public record Result(
        Setup setup,
        Status status,
        Optional<Failure> failure,
        List<Sample> samples,
        List<Warning> warnings,
        Effort effort,
        Errors errors,
        List<BuildUp> cavities) {

    /** How a run ended, if it has. */
    public enum Status {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    public Result {
        samples = List.copyOf(samples);
        warnings = List.copyOf(warnings);
        cavities = List.copyOf(cavities);
    }

    /** A result of a link with no cavity. */
    public Result(
            Setup setup,
            Status status,
            Optional<Failure> failure,
            List<Sample> samples,
            List<Warning> warnings,
            Effort effort,
            Errors errors) {
        this(setup, status, failure, samples, warnings, effort, errors, List.of());
    }

    public Result withCavities(List<BuildUp> found) {
        return new Result(setup, status, failure, samples, warnings, effort, errors, found);
    }

    /** A result whose errors were not measured. */
    public Result(
            Setup setup,
            Status status,
            Optional<Failure> failure,
            List<Sample> samples,
            List<Warning> warnings,
            Effort effort) {
        this(setup, status, failure, samples, warnings, effort, Errors.UNKNOWN);
    }

    /** What must be said on every plot of it, in a few words; empty if it can be taken as it is. */
    public String caveat() {
        return switch (status) {
            case FAILED -> "The run failed";
            case CANCELLED -> "Stopped early";
            case RUNNING, DONE ->
                warnings.isEmpty()
                        ? ""
                        : isPreview()
                                ? "Rough preview"
                                : "Warning: "
                                        + warnings.stream()
                                                .map(Warning::code)
                                                .distinct()
                                                .collect(Collectors.joining(", "));
        };
    }

    public boolean isPreview() {
        return warnings.stream().anyMatch(warning -> warning.code().equals(Warning.PREVIEW));
    }

    /** Why it did not finish, in whole sentences; empty unless it failed. */
    public String failureMessage() {
        return failure.map(Failure::message).orElse("");
    }

    /** The same, or that it was stopped; nothing if it is done. */
    public Optional<String> shortfall() {
        return status == Status.DONE
                ? Optional.empty()
                : Optional.of(failure.map(Failure::message).orElse("The run was stopped early."));
    }

    public Result withStatus(Status other) {
        return new Result(setup, other, failure, samples, warnings, effort, errors, cavities);
    }

    public Grid grid() {
        return setup.grid();
    }

    public Sample input() {
        return samples.getFirst();
    }

    /** The output, if the run is done. */
    public Sample last() {
        return samples.getLast();
    }

    /** The most components that the field has anywhere along the link. */
    public int components() {
        return samples.stream()
                .mapToInt(sample -> sample.field().components())
                .max()
                .orElse(1);
    }
}
