package org.kerrline.numerics.step;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kerrline.api.field.ComplexArray;

/** {@link Rk4ipFinish} in the Vector API, for as many bins as fill whole vectors. */
final class VectorFinish {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private VectorFinish() {}

    static void apply(double h, ComplexArray start, Stages stages, ComplexArray result, StageSums sums) {
        DoubleVector norm = DoubleVector.zero(SPECIES);
        DoubleVector curvature = norm;
        DoubleVector cross = norm;
        DoubleVector turn = norm;
        int end = SPECIES.loopBound(result.length());
        for (int k = 0; k < end; k += SPECIES.length()) {
            DoubleVector pr = DoubleVector.fromArray(SPECIES, stages.factor().re(), k);
            DoubleVector pi = DoubleVector.fromArray(SPECIES, stages.factor().im(), k);
            DoubleVector qr = pr.mul(pr).sub(pi.mul(pi));
            DoubleVector qi = pr.add(pr).mul(pi);
            DoubleVector xr = DoubleVector.fromArray(SPECIES, stages.k2().re(), k);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, stages.k2().im(), k);
            DoubleVector k2r = xr.mul(pr).sub(xi.mul(pi));
            DoubleVector k2i = xr.mul(pi).add(xi.mul(pr));
            xr = DoubleVector.fromArray(SPECIES, stages.k3().re(), k).sub(xr);
            xi = DoubleVector.fromArray(SPECIES, stages.k3().im(), k).sub(xi);
            DoubleVector d3r = xr.mul(pr).sub(xi.mul(pi));
            DoubleVector d3i = xr.mul(pi).add(xi.mul(pr));
            DoubleVector d4r =
                    DoubleVector.fromArray(SPECIES, stages.k4().re(), k).sub(k2r);
            DoubleVector d4i =
                    DoubleVector.fromArray(SPECIES, stages.k4().im(), k).sub(k2i);
            xr = DoubleVector.fromArray(SPECIES, stages.slope().re(), k);
            xi = DoubleVector.fromArray(SPECIES, stages.slope().im(), k);
            DoubleVector dr =
                    xr.mul(qr).add(d3r.add(d3r).add(d4r)).sub(xi.mul(qi).add(k2r));
            DoubleVector di =
                    xr.mul(qi).add(d3i.add(d3i).add(d4i)).add(xi.mul(qr).sub(k2i));
            xr = DoubleVector.fromArray(SPECIES, start.re(), k);
            xi = DoubleVector.fromArray(SPECIES, start.im(), k);
            DoubleVector ur = xr.mul(qr).sub(xi.mul(qi)).add(dr.mul(h / 6).add(k2r.mul(h)));
            DoubleVector ui = xr.mul(qi).add(xi.mul(qr)).add(di.mul(h / 6).add(k2i.mul(h)));
            ur.intoArray(result.re(), k);
            ui.intoArray(result.im(), k);
            DoubleVector weight = DoubleVector.fromArray(SPECIES, stages.weight(), k);
            norm = ur.mul(ur).add(ui.mul(ui)).mul(weight).add(norm);
            curvature = dr.mul(dr).add(di.mul(di)).mul(weight).add(curvature);
            cross = d3r.mul(d4r).add(d3i.mul(d4i)).mul(weight).add(cross);
            turn = d4r.mul(d4r).add(d4i.mul(d4i)).mul(weight).add(turn);
        }
        double[] lanes = sums.lanes();
        int count = SPECIES.length();
        norm.intoArray(lanes, 0);
        curvature.intoArray(lanes, count);
        cross.intoArray(lanes, 2 * count);
        turn.intoArray(lanes, 3 * count);
        for (int lane = 0; lane < count; lane++) {
            sums.add(lanes[lane], lanes[count + lane], lanes[2 * count + lane], lanes[3 * count + lane]);
        }
    }
}
