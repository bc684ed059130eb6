package org.kerrline.numerics.step;

import org.kerrline.api.field.ComplexArray;
import org.kerrline.numerics.Simd;

/** Makes the result of an RK4IP step, P²u + h(k₂ + d), and its {@link StageSums} in one pass over the stages. */
final class Rk4ipFinish {
    private Rk4ipFinish() {}

    /** @param vectors whether to use {@link VectorFinish}, which gives the same bits */
    static void apply(
            boolean vectors, double h, ComplexArray start, Stages stages, ComplexArray result, StageSums sums) {
        int points = result.length();
        int whole = points - points % Simd.lanes();
        if (vectors) {
            VectorFinish.apply(h, start, stages, result, sums);
        } else {
            for (int lane = 0; lane < Simd.lanes(); lane++) {
                applyToLane(lane, whole, h, start, stages, result, sums);
            }
        }
        for (int k = whole; k < points; k++) {
            applyToLane(k, points, h, start, stages, result, sums);
        }
    }

    /** The bins that one lane of the vectors would take. */
    private static void applyToLane(
            int first, int end, double h, ComplexArray start, Stages stages, ComplexArray result, StageSums sums) {
        double norm = 0;
        double curvature = 0;
        double cross = 0;
        double turn = 0;
        for (int k = first; k < end; k += Simd.lanes()) {
            double pr = stages.factor().re()[k];
            double pi = stages.factor().im()[k];
            double qr = pr * pr - pi * pi;
            double qi = (pr + pr) * pi;
            double xr = stages.k2().re()[k];
            double xi = stages.k2().im()[k];
            double k2r = xr * pr - xi * pi;
            double k2i = xr * pi + xi * pr;
            xr = stages.k3().re()[k] - xr;
            xi = stages.k3().im()[k] - xi;
            double d3r = xr * pr - xi * pi;
            double d3i = xr * pi + xi * pr;
            double d4r = stages.k4().re()[k] - k2r;
            double d4i = stages.k4().im()[k] - k2i;
            xr = stages.slope().re()[k];
            xi = stages.slope().im()[k];
            double dr = (xr * qr + (d3r + d3r + d4r)) - (xi * qi + k2r);
            double di = (xr * qi + (d3i + d3i + d4i)) + (xi * qr - k2i);
            xr = start.re()[k];
            xi = start.im()[k];
            result.re()[k] = xr * qr - xi * qi + (dr * (h / 6) + k2r * h);
            result.im()[k] = xr * qi + xi * qr + (di * (h / 6) + k2i * h);
            double weight = stages.weight()[k];
            norm += result.power(k) * weight;
            curvature += (dr * dr + di * di) * weight;
            cross += (d3r * d4r + d3i * d4i) * weight;
            turn += (d4r * d4r + d4i * d4i) * weight;
        }
        sums.add(norm, curvature, cross, turn);
    }
}
