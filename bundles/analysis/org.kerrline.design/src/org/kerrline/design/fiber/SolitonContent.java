package org.kerrline.design.fiber;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.SolitonSpectrum;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Sample;

/**
 * The solitons that a field holds in a fiber, were that fiber the plain NLS with its β₂ and γ at the centre of the field's spectrum.
 *
 * @param solitons the strongest first
 * @param radiation the share of the energy outside them; NaN if nothing could be said
 * @param doubts sentences on where the fiber is too far from the NLS, or on why there is no answer
 */
public record SolitonContent(List<Soliton> solitons, double radiation, List<String> doubts) {
    /** A departure from the NLS beyond this share is told. */
    private static final double FAR = 0.05;

    /**
     * P sech²(t/t₀), in SI units.
     *
     * @param eigenvalue ξ + iη, per unit of time
     */
    public record Soliton(Complex eigenvalue, double peakPower) {
        public double t0() {
            return 1 / (2 * eigenvalue.im());
        }

        public double fwhm() {
            return 2 * Math.log(1 + Math.sqrt(2)) * t0();
        }

        public double energy() {
            return 2 * peakPower * t0();
        }

        /** The angular frequency from the carrier. */
        public double omega() {
            return 2 * eigenvalue.re();
        }
    }

    private static SolitonContent none(double radiation, String reason) {
        return new SolitonContent(List.of(), radiation, List.of(reason));
    }

    /** Of one sample of a run, in the span that light is in or has just left. */
    public static SolitonContent of(Plan plan, Sample sample) {
        Optional<PlacedSpan> place = PlacedSpan.at(plan.line(), sample.z());
        Field field = sample.field();
        if (place.isEmpty() || plan.launch().isPeriodic() || !(field.squaredNorm() > 0)) {
            return none(Double.NaN, "Solitons are sought in a lone pulse, in a length of fiber.");
        }
        ComplexArray pulse = field.component(0);
        if (new Field(List.of(pulse)).squaredNorm() < (1 - FAR * FAR) * field.squaredNorm()) {
            return none(
                    Double.NaN, "The light is not all in the first component, so the scalar NLS does not describe it.");
        }
        Stage.Span span = place.get().span();
        FiberCurves fiber = new FiberCurves(span.fiber());
        Curve spectrum = new Analyser(plan.grid(), plan.fourier()).spectrum(field);
        double centre = 2 * Math.PI * spectrum.centroid();
        double ratio = -fiber.gamma(centre) / fiber.derivatives(centre).second();
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            return none(
                    ratio <= 0 ? 1 : Double.NaN,
                    "A bright soliton needs the Kerr effect and anomalous dispersion, and "
                            + span.fiber().name() + " does not have both at the centre of this spectrum.");
        }
        ComplexArray potential =
                ComplexArray.of(pulse.length(), k -> pulse.get(k).times(Math.sqrt(ratio)));
        return SolitonSpectrum.of(potential, plan.grid(), plan.fourier())
                .map(found -> {
                    SolitonContent content = bound(
                            found,
                            fiber,
                            ratio,
                            field.squaredNorm() * plan.grid().step());
                    List<String> doubts = new ArrayList<>(content.doubts);
                    tell(
                            doubts,
                            dispersionBeyondSecondOrder(fiber, spectrum, centre),
                            "Across this spectrum, the dispersion departs from its β₂ at the centre by %.");
                    tell(
                            doubts,
                            nonlinearityBeyondKerr(plan, span.fiber().equation(), pulse, fiber.gamma(centre)),
                            "For this pulse, the nonlinear term departs from iγ|A|²A by %.");
                    content.solitons.stream()
                            .limit(1)
                            .forEach(
                                    first -> tell(
                                            doubts,
                                            Math.abs(Math.expm1(span.medium().logGain(centre, span.length())
                                                    / span.length()
                                                    * first.t0()
                                                    * first.t0()
                                                    / Math.abs(fiber.derivatives(centre)
                                                            .second()))),
                                            "Loss or gain changes the power by % within the strongest soliton's dispersion length."));
                    if (span.profile().taper().isPresent()) {
                        doubts.add("The span is tapered, and the fiber at its start is used.");
                    }
                    return new SolitonContent(content.solitons, content.radiation, doubts);
                })
                .orElse(none(Double.NaN, "The light is too long and too wide in band to be searched for solitons."));
    }

    /**
     * The eigenvalues that lie where the real fiber can hold a soliton.
     *
     * @param ratio γ/|β₂|
     */
    private static SolitonContent bound(SolitonSpectrum found, FiberCurves fiber, double ratio, double energy) {
        Map<Boolean, List<Soliton>> byAnomaly = found.eigenvalues().stream()
                .map(zeta -> new Soliton(zeta, 4 * zeta.im() * zeta.im() / ratio))
                .collect(Collectors.partitioningBy(each -> fiber.gamma(each.omega())
                                * fiber.derivatives(each.omega()).second()
                        < 0));
        List<Soliton> unbound = byAnomaly.getOrDefault(false, List.of());
        List<String> doubts = new ArrayList<>();
        if (!unbound.isEmpty()) {
            doubts.add(
                    "Eigenvalues at wavelengths of normal dispersion count as radiation: " + unbound.size() + " here.");
        }
        if (found.missed() != 0) {
            doubts.add(Math.abs(found.missed())
                    + " eigenvalues could not be located, so their energy counts as radiation.");
        }
        double radiation = found.radiation()
                + unbound.stream().mapToDouble(Soliton::energy).sum() / energy;
        return new SolitonContent(byAnomaly.getOrDefault(true, List.of()), Math.min(1, radiation), doubts);
    }

    private static void tell(List<String> doubts, double departure, String sentence) {
        if (!(departure <= FAR)) {
            doubts.add(sentence.replace("%", Quantity.format(100 * departure, 2) + "%"));
        }
    }

    /** The RMS of the rest of β over that of its second order, weighted by the spectrum. */
    private static double dispersionBeyondSecondOrder(FiberCurves fiber, Curve spectrum, double centre) {
        Derivatives at = fiber.derivatives(centre);
        double beta = fiber.beta(centre);
        double floor = 1e-6 * spectrum.peak();
        double rest = 0;
        double second = 0;
        for (int k = 0; k < spectrum.size(); k++) {
            if (spectrum.y()[k] > floor) {
                double offset = 2 * Math.PI * spectrum.x()[k] - centre;
                double quadratic = at.second() * offset * offset / 2;
                rest += spectrum.y()[k]
                        * Math.pow(fiber.beta(centre + offset) - beta - at.first() * offset - quadratic, 2);
                second += spectrum.y()[k] * quadratic * quadratic;
            }
        }
        return Math.sqrt(rest / second);
    }

    /** From the model's own term, so that it covers Raman scattering, steepening, saturation and whatever else that has. */
    private static double nonlinearityBeyondKerr(Plan plan, Equation equation, ComplexArray pulse, double gamma) {
        FourierTransform transform = plan.fourier().transform(pulse.length());
        Field spectrum = new Field(equation.components(), pulse.length());
        transform.toSpectrum(pulse, spectrum.component(0));
        Field term = spectrum.blank();
        equation.nonlinearTerm(plan.fourier()).evaluate(0, spectrum, term);
        transform.toTime(term, term);
        return term.relativeDistance(Field.of(
                equation.components(),
                pulse.length(),
                c -> k -> c > 0 ? Complex.ZERO : pulse.get(k).times(new Complex(0, gamma * pulse.power(k)))));
    }
}
