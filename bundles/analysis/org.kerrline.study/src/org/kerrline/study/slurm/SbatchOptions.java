package org.kerrline.study.slurm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The user's options for sbatch, and what Kerrline must know of them.
 *
 * @param environment in which sbatch finds more options
 */
record SbatchOptions(List<String> given, Map<String, String> environment) {
    private static final Pattern THROTTLE = Pattern.compile("%\\d+$");

    /** As Slurm takes them, with commas between; nothing for the local one. */
    Optional<String> clusters() {
        return value("--clusters", "--cluster", "-M").or(() -> variable("SBATCH_CLUSTERS"));
    }

    /** The option for an array of so many tasks. It keeps the user's limit on how many run at once, as in --array=%4. */
    String array(int tasks) {
        String throttle = value("--array", "--ar", "-a")
                .or(() -> variable("SBATCH_ARRAY_INX"))
                .flatMap(text -> THROTTLE.matcher(text).results().findFirst())
                .map(found -> found.group())
                .orElse("");
        return "--array=0-" + (tasks - 1) + throttle;
    }

    /** The options that have no effect, since Kerrline sets them itself. */
    List<String> overruled() {
        return given.stream()
                .filter(option ->
                        option.matches("(?s)(--(job-name|chdir|output|open-mode)=|-[JDo]).*|(--array=|-a) *\\d[^%]*"))
                .toList();
    }

    /** All but the array, which sbatch would refuse as a bare throttle. */
    List<String> passedOn() {
        return given.stream()
                .filter(option -> valueOf(option, "--array", "--ar", "-a").isEmpty())
                .toList();
    }

    /** The last one counts, as it does for sbatch. */
    private Optional<String> value(String name, String shortest, String letter) {
        return given.reversed().stream()
                .flatMap(option -> valueOf(option, name, shortest, letter).stream())
                .findFirst();
    }

    /** @param shortest the least to which sbatch lets the name be cut */
    private static Optional<String> valueOf(String option, String name, String shortest, String letter) {
        if (option.startsWith(letter)) {
            return Optional.of(option.substring(letter.length()).strip());
        }
        String[] parts = option.split("=", 2);
        return parts.length == 2 && name.startsWith(parts[0]) && parts[0].startsWith(shortest)
                ? Optional.of(parts[1].strip())
                : Optional.empty();
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(text -> !text.isBlank());
    }
}
