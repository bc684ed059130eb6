package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file can be read as when nobody has said.
 *
 * @param layouts those that need no question and whose numbers can be used, the likeliest first
 * @param obstacles why it cannot be read as what its headings name
 */
public record Suitability(List<Layout> layouts, List<Obstacle> obstacles) {

    /** @param cause with its remedy */
    public record Obstacle(Purpose purpose, String cause) {}

    private static final int BY_NUMBERS = 1;
    private static final int BY_HEADING = 2;

    public static Suitability of(FileReference reference, DataFile data, OptionalDouble wavelength) {
        List<Layout> all = Arrays.stream(Purpose.values())
                .map(purpose -> Layout.of(reference, data, purpose, wavelength))
                .filter(layout -> evidence(layout) > 0 && isLikely(layout))
                .toList();
        int best = all.stream().mapToInt(Suitability::evidence).max().orElse(0);
        List<Layout> layouts = new ArrayList<>();
        List<Obstacle> obstacles = new ArrayList<>();
        for (Layout layout : all.stream().filter(each -> evidence(each) == best).toList()) {
            try {
                if (!layout.question().isEmpty()) {
                    throw layout.refusal();
                }
                Preview.of(layout, wavelength.orElse(1));
                layouts.add(layout);
            } catch (IOException unusable) {
                obstacles.add(new Obstacle(layout.purpose(), String.valueOf(unusable.getMessage())));
            }
        }
        // Values that are read as one thing need no excuse for not being another.
        obstacles.removeIf(obstacle -> layouts.stream()
                .anyMatch(layout -> !Collections.disjoint(
                        layout.purpose().ordinates(), obstacle.purpose().ordinates())));
        // Nor do options that are meant for one purpose need one for not suiting the others.
        if (!layouts.isEmpty() && !reference.options().isEmpty()) {
            obstacles.clear();
        }
        layouts.sort(Comparator.comparing(Layout::assumed));
        return new Suitability(layouts, obstacles);
    }

    /** How strongly a file claims to hold the values that a layout is for. It is 0 if nothing speaks for that. */
    static int evidence(Layout layout) {
        List<Role> ordinates = layout.purpose().ordinates();
        Optional<Role> ordinate = layout.among(ordinates);
        if (ordinate.isPresent()) {
            Column column = layout.column(ordinate.get());
            boolean stated = layout.reference()
                    .option(ordinate.get().key().toLowerCase(Locale.ROOT))
                    .isPresent();
            return stated || !new Heading(column.heading()).isGeneric() ? BY_HEADING : BY_NUMBERS;
        }
        // A heading with the name of the quantity and a word too many explains more than silence does.
        boolean nearly = layout.data().columns().stream()
                .map(column -> new Heading(column.heading()))
                .filter(heading -> Arrays.stream(Role.values())
                        .noneMatch(role -> heading.as(role).isAtLeast(Heading.Match.BY_UNIT)))
                .anyMatch(heading -> ordinates.stream()
                        .filter(role -> role != Role.GAIN || layout.picks().containsKey(Role.SHIFT))
                        .anyMatch(role -> heading.as(role).match() != Heading.Match.NONE));
        return nearly ? BY_NUMBERS : 0;
    }

    /** Some readings are possible on request, but would be a poor guess. */
    private static boolean isLikely(Layout layout) {
        Optional<Role> ordinate = layout.among(layout.purpose().ordinates());
        if (ordinate.isEmpty()) {
            return true;
        }
        Column column = layout.column(ordinate.get());
        if (ordinate.get() == Role.GAIN && column.heading().matches("(?i)intensity.*")) {
            // Against a wavelength or a frequency, an intensity is a spectrum.
            return layout.picks().containsKey(Role.SHIFT)
                    && !new Heading(layout.column(Role.SHIFT).heading())
                            .as(Role.FREQUENCY)
                            .isAtLeast(Heading.Match.UNDERSTOOD);
        }
        return evidence(layout) == BY_HEADING
                || layout.question().isEmpty()
                        && switch (ordinate.get()) {
                            case INDEX, AREA -> true;
                            case POWER -> hasPeak(layout.values(Role.POWER));
                            default -> false;
                        };
    }

    /** Light falls to under half of its peak at both ends of its record. */
    private static boolean hasPeak(double[] power) {
        double[] finite = Arrays.stream(power).filter(Double::isFinite).toArray();
        double peak = Arrays.stream(finite).max().orElse(0);
        return peak > 0 && Math.max(finite[0], finite[finite.length - 1]) < peak / 2;
    }
}
