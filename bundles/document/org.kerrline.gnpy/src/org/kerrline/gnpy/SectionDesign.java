package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sets the amplifiers between two sites as GNPy's design does. In power mode each gives the reference power plus an offset, which
 * rises with the loss of the next span. In gain mode a stated gain stands. All figures are in dB.
 */
final class SectionDesign {
    /** With Raman scattering, each band is brought up to this share of the one that has lost least. */
    private static final double BAND_LEVELLING = 0.86;

    /** The gain of pumps is estimated with one channel in so many, at so many times the power. */
    private static final int THINNING = 3;

    private final Equipment equipment;
    private final Json span;
    private final Json spectrum;
    private final double reference;
    private final Optional<RamanProbe> raman;
    private final List<Hop> section;
    private final List<Band> bands;

    /** By band: the last output of an amplifier over the reference power, and the attenuator after it. */
    private final double[] offsets;

    private final double[] attenuations;

    /**
     * @param section with a site at each end
     * @param launch the power of a channel as it leaves the first, in dBm
     * @param raman empty if Raman scattering is off
     */
    SectionDesign(Equipment equipment, List<Hop> section, double launch, Optional<RamanProbe> raman)
            throws IOException {
        this.equipment = equipment;
        this.section = section;
        this.raman = raman;
        span = equipment.usual("Span");
        spectrum = equipment.usual("SI");
        reference = spectrum.number("power_dbm", 0);
        bands = designBands();
        offsets = new double[bands.size()];
        attenuations = new double[bands.size()];
        Arrays.fill(offsets, launch - reference);
    }

    /** Those that the site states for this degree, or else what its own and its amplifiers' bands have in common. */
    private List<Band> designBands() throws IOException {
        Json site = ((Hop.Site) section.getFirst()).own();
        double spacing = Equipment.band(spectrum).spacing();
        List<Band> stated = bands(
                site.child("per_degree_design_bands").children(section.get(1).uid(), ""), spacing);
        List<Band> own = bands(site.children("design_bands", ""), spacing);
        for (Json entry : own.isEmpty() ? equipment.all("SI") : List.<Json>of()) {
            own.add(Equipment.band(entry));
        }
        List<Hop.Amplifiers> amplifiers = section.stream()
                .filter(Hop.Amplifiers.class::isInstance)
                .map(Hop.Amplifiers.class::cast)
                .toList();
        List<Band> everything = List.of(new Band(0, Double.MAX_VALUE, spacing));
        List<Band> common = amplifiers.stream().allMatch(each -> each.multiband() == own.size() > 1) ? own : everything;
        for (Hop.Amplifiers hop : amplifiers) {
            List<Band> theirs = new ArrayList<>();
            for (AmplifierType type : statedTypes(hop)) {
                theirs.add(type.band());
            }
            common = theirs.isEmpty() ? common : Band.common(common, theirs);
        }
        return !stated.isEmpty() ? stated : common.isEmpty() || common == everything ? own : common;
    }

    private static List<Band> bands(List<Json> entries, double spacing) throws IOException {
        List<Band> bands = new ArrayList<>();
        for (Json entry : entries) {
            bands.add(Band.of(entry, spacing));
        }
        return bands;
    }

    /** The entry of each band's amplifier, where the network has such. */
    private static List<Json> entries(Hop.Amplifiers hop) throws IOException {
        return hop.multiband() ? hop.element().children("amplifiers", "type_variety") : List.of(hop.element());
    }

    private List<AmplifierType> statedTypes(Hop.Amplifiers hop) throws IOException {
        List<AmplifierType> types = new ArrayList<>();
        for (Json entry : entries(hop).isEmpty() ? List.of(hop.element()) : entries(hop)) {
            if (!entry.text("type_variety", "default").equals("default")) {
                types.addAll(equipment.amplifier(entry.text("type_variety")).members());
            }
        }
        return types;
    }

    /** Puts the settings of each of its amplifiers, one for each band. */
    void design(Map<Hop, List<AmplifierSetting>> settings, Notes notes) throws IOException {
        for (int k = 1; k < section.size() - 1; k++) {
            if (section.get(k) instanceof Hop.Amplifiers hop) {
                double loss = netLoss(passive(k, -1));
                double[][] deviations = hop.multiband() ? deviations(passive(k, -1)) : new double[bands.size()][2];
                List<AmplifierSetting> each = new ArrayList<>();
                for (int band = 0; band < (hop.multiband() ? bands.size() : 1); band++) {
                    each.add(set(k, band, loss, deviations[band], notes));
                }
                settings.put(hop, each);
            }
        }
    }

    /** The fibers and splices on one side of an amplifier, in the order of the light. */
    private List<Hop> passive(int place, int side) {
        List<Hop> hops = IntStream.iterate(place + side, k -> section.get(k).isPassive(), k -> k + side)
                .mapToObj(section::get)
                .toList();
        return side > 0 ? hops : hops.reversed();
    }

    /** With the gain of any pumps, for the equipment's own channels. */
    private double netLoss(List<Hop> passive) throws IOException {
        double loss = 0;
        for (Hop hop : passive) {
            if (hop instanceof GnpyFiber fiber && !fiber.pumps().isEmpty()) {
                Band usual = Equipment.band(spectrum);
                double input = reference + offsets[0] + AmplifierType.decibels(THINNING);
                Comb thinned = Comb.of(
                        spectrum,
                        new Band(usual.low(), usual.high(), usual.spacing() * Math.min(THINNING, usual.channels())),
                        input);
                loss += input
                        - RamanProbe.mean(raman.orElseThrow()
                                .outputs(List.of(thinned), List.of(hop))
                                .getFirst());
            } else {
                loss += hop.loss();
            }
        }
        return loss;
    }

    /** For each band, the further gain and the tilt that make up for Raman scattering in the fibers before. */
    private double[][] deviations(List<Hop> passive) throws IOException {
        double[][] deviations = new double[bands.size()][2];
        if (raman.isEmpty() || passive.isEmpty() || !(passive.getLast() instanceof GnpyFiber)) {
            return deviations;
        }
        List<Comb> combs = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            combs.add(Comb.of(spectrum, bands.get(band), reference + offsets[band] - attenuations[band]));
        }
        List<double[]> outputs = raman.get()
                .outputs(
                        combs,
                        passive.stream()
                                .map(hop -> hop instanceof GnpyFiber fiber ? fiber.withLosses(0, 0, 0) : hop)
                                .toList());
        IntToDoubleFunction passed = band -> outputs.get(band)[(outputs.get(band).length - 1) / 2]
                - combs.get(band).power();
        double best = IntStream.range(0, bands.size()).mapToDouble(passed).max().orElseThrow()
                + AmplifierType.decibels(BAND_LEVELLING);
        Arrays.setAll(deviations, band -> new double[] {
            best - passed.applyAsDouble(band), outputs.get(band)[outputs.get(band).length - 1] - outputs.get(band)[0]
        });
        return deviations;
    }

    /** @param deviation the band's further gain and its tilt */
    private AmplifierSetting set(int place, int band, double loss, double[] deviation, Notes notes) throws IOException {
        Hop.Amplifiers hop = (Hop.Amplifiers) section.get(place);
        Optional<AmplifierType> stated = Optional.empty();
        Json operational = hop.element().child("operational");
        for (Json entry : entries(hop)) {
            if (!entry.text("type_variety", "default").equals("default")) {
                AmplifierType type = equipment.amplifier(entry.text("type_variety"));
                if (!hop.multiband() || type.band().holds(bands.get(band).centre())) {
                    stated = Optional.of(type);
                    operational = entry.child("operational");
                }
            }
        }
        boolean powerMode = span.flag("power_mode", true);
        double before = operational.number("in_voa", 0);
        double after = operational.number("out_voa", 0);
        double input = offsets[band] - attenuations[band] - loss - deviation[0] - before;
        double offset =
                operational.has("delta_p") ? operational.number("delta_p") : offsetFor(place, deviation[0]) + after;
        if (operational.has("gain_target") && !powerMode) {
            offset = input + operational.number("gain_target");
        } else if (operational.has("gain_target")
                && Math.abs(input + operational.number("gain_target") - offset) > 0.05) {
            notes.add("In power mode GNPy sets the gain, and so does not use the gain_target of these", hop.uid());
        }
        int channels = spectrum.flag("use_si_channel_count_for_design", false)
                ? Equipment.band(spectrum).channels()
                : bands.get(band).channels();
        double power = reference + AmplifierType.decibels(channels) + offset;
        AmplifierType type;
        if (stated.isPresent()) {
            type = stated.get();
            offset += Math.min(0, type.highestPower() - power);
        } else {
            AmplifierChoice.Candidate best = new AmplifierChoice(
                            equipment, section.get(place - 1), hop, section.get(place + 1))
                    .best(bands.get(band), offset - input, power);
            type = equipment.amplifier(best.type().name());
            offset += Math.min(0, best.spare());
        }
        offsets[band] = offset;
        attenuations[band] = after;
        double automatic = 0;
        if (type.entry().flag("out_voa_auto", false) && powerMode && !operational.has("out_voa")) {
            double room = Math.min(type.highestPower() - power, type.highestGain() - offset + input);
            automatic = Math.max(0, rounded(room, span.number("voa_step", 0.5)) - span.number("voa_margin", 1));
        }
        return new AmplifierSetting(
                type,
                offset - input + automatic,
                operational.number("tilt_target", deviation[1]),
                before,
                after + automatic);
    }

    /** The launch power into what follows an amplifier, over the reference. */
    private double offsetFor(int place, double deviation) throws IOException {
        double[] range = span.has("delta_power_range_db") ? span.numbers("delta_power_range_db") : new double[3];
        if (range.length != 3) {
            throw span.problem("must have the lowest, the highest and the step as its \"delta_power_range_db\".");
        }
        double wanted = (netLoss(passive(place, 1)) + deviation - span.number("span_loss_ref", 20))
                * span.number("power_slope", 0.3);
        return section.get(place + 1) instanceof Hop.Site site && site.isRoadm()
                ? 0
                : Math.min(range[1], Math.max(range[0], rounded(wanted, range[2])));
    }

    private static double rounded(double value, double step) {
        double unit = Math.max(0.01, Math.rint(10 * step) / 10);
        return unit * Math.rint(value / unit);
    }
}
