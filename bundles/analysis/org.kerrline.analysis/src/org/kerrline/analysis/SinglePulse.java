package org.kerrline.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;

/**
 * One pulse of a pattern, in SI units.
 *
 * @param time of its peak
 * @param energy between the darkest places before and after it
 */
public record SinglePulse(double time, double peakPower, double fwhm, double energy) {
    /** A pulse has at least this share of the highest peak. */
    private static final double LEAST_PEAK = 0.05;

    /** Two peaks are separate pulses if the power between them falls to this share of the lower. */
    private static final double DARK = 0.05;

    /** Neighbours lie further apart than this many times the sum of their widths. For the fringes of a beat it is 1. */
    private static final double APART = 1.25;

    /** In the order of time. There are none unless there are from two to so many, and each falls to half on both sides. */
    static List<SinglePulse> in(Field field, Grid grid, int most) {
        SampledPower power = new SampledPower(field);
        int last = field.points() - 1;
        double least = LEAST_PEAK * field.power(power.highestSample(0, last));
        List<Integer> borders = new ArrayList<>(List.of(0));
        int peak = -1;
        int valley = 0;
        for (int k = 0; k <= last && least > 0; k++) {
            double here = field.power(k);
            valley = here < field.power(valley) ? k : valley;
            boolean separate = peak >= 0 && field.power(valley) < DARK * Math.min(here, field.power(peak));
            if (here >= least && (peak < 0 || separate || here > field.power(peak))) {
                if (separate) {
                    borders.add(valley);
                }
                peak = k;
                valley = k;
            }
        }
        borders.add(last);
        List<SinglePulse> pulses = IntStream.range(
                        1, borders.size() < 3 || borders.size() > most + 1 ? 0 : borders.size())
                .mapToObj(k -> between(borders.get(k - 1), borders.get(k), power, grid))
                .toList();
        boolean apart = IntStream.range(1, pulses.size())
                .allMatch(k -> pulses.get(k).time - pulses.get(k - 1).time
                        > APART * (pulses.get(k).fwhm + pulses.get(k - 1).fwhm));
        return apart ? pulses : List.of();
    }

    private static SinglePulse between(int from, int to, SampledPower power, Grid grid) {
        double place = power.peakNear(power.highestSample(from, to));
        double peak = power.at(place);
        double sum =
                IntStream.range(from, to).mapToDouble(power.samples()::power).sum();
        double time = grid.time(0) + place * grid.step();
        return new SinglePulse(
                Math.abs(time) < Analyser.ROUND_OFF * grid.step() ? 0 : time,
                peak,
                power.width(peak / 2, from, to) * grid.step(),
                sum * grid.step());
    }
}
