package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.link.Tag;

/**
 * Makes the link of one path. It completes and designs the path as GNPy does, and then follows the power of a channel along it,
 * since the gains and the noise figures of amplifiers depend on that.
 */
final class PathImporter {
    /** Keys that change no power, OSNR or SNR of a path. */
    private static final Set<String> IDLE = Set.of(
            ("metadata name label max_loss sys_margins power_range_db power_range_dict_db allowed_for_design raman"
                            + " out_voa_auto gain_min design_bands per_degree_design_bands restrictions variety_list per_degree_impairments roadm-pmax roadm-pmin"
                            + " roadm-ptyp roadm-minloss roadm-typloss roadm-noise-figure use_si_channel_count_for_design length_units max_length padding EOL"
                            + " con_in con_out power_mode delta_power_range_db max_fiber_lineic_loss_for_raman target_extended_gain span_loss_ref power_slope"
                            + " voa_step voa_margin raman_coefficient raman_efficiency type_variety")
                    .split(" "));

    private final ImportOptions options;
    private final Equipment equipment;
    private final Json usual;
    private final Notes notes = new Notes();
    private final List<Json> elements;
    private final List<Hop> path;
    private final Optional<RamanProbe> raman;
    private final Map<Hop, List<AmplifierSetting>> settings = new IdentityHashMap<>();
    private final Map<String, Json> profiles = new LinkedHashMap<>();

    /** With the power that they have come to. */
    private List<Comb> combs = List.of();

    /** @param elements from the first transceiver to the last */
    PathImporter(List<Json> elements, ImportOptions options, RamanProbe probe) throws IOException {
        this.options = options;
        this.elements = elements;
        equipment = new Equipment(options.equipment());
        usual = equipment.usual("SI");
        path = new PathCompletion(equipment, notes).complete(elements);
        boolean exchange = options.simulation().isPresent()
                && Json.read(options.simulation().get()).child("raman_params").flag("flag", false);
        for (Json element : elements) {
            exchange |= element.text("type").equals("RamanFiber");
        }
        raman = exchange ? Optional.of(probe) : Optional.empty();
    }

    ImportedLink convert(String name) throws IOException {
        double launch = usual.number("tx_power_dbm", usual.number("power_dbm", 0));
        design(launch);
        combs = load(launch);
        int total = combs.stream().mapToInt(Comb::count).sum();
        int simulated = Math.min(
                options.channels(), combs.stream().mapToInt(Comb::count).max().orElseThrow());
        LinkBuilder builder = new LinkBuilder(combs, simulated, raman.isPresent());
        for (int k = 1; k < path.size() - 1; k++) {
            switch (path.get(k)) {
                case Hop.Site site -> addRoadm(new RoadmPath(site, path.get(k - 1), path.get(k + 1)), builder);
                case Hop.Amplifiers hop -> {
                    for (AmplifierSetting setting : Objects.requireNonNull(settings.get(hop))) {
                        addAmplifier(hop, setting, builder);
                    }
                }
                case Hop passive -> addPassive(passive, builder);
            }
        }
        nameUnusedKeys();
        String first = "The link has all " + total + " channels, as QPSK, and a run takes " + simulated + " of them."
                + (raman.isPresent() ? "" : " Raman scattering is off, as in GNPy without its simulation parameters.");
        List<String> all = Stream.concat(Stream.of(first), notes.sentences()).toList();
        builder.link().setName(name);
        builder.link().setDescription("Imported from GNPy. " + String.join(" ", all));
        return new ImportedLink(builder.link(), all);
    }

    private void design(double launch) throws IOException {
        Comb reference = Comb.of(usual, Equipment.band(usual), launch);
        int from = 0;
        for (int to = 1; to < path.size(); to++) {
            if (path.get(to) instanceof Hop.Site) {
                double power = from == 0
                        ? launch
                        : new RoadmPath((Hop.Site) path.get(from), path.get(from - 1), path.get(from + 1))
                                .target(reference.rate(), reference.spacing());
                new SectionDesign(equipment, path.subList(from, to + 1), power, raman).design(settings, notes);
                from = to;
            }
        }
    }

    /** The channels that every amplifier passes. */
    private List<Comb> load(double launch) throws IOException {
        List<Comb> offered = options.spectrum().isPresent()
                ? Comb.read(options.spectrum().get())
                : List.of(Comb.of(usual, Equipment.band(usual), launch));
        List<Band> passed = List.of(new Band(0, Double.MAX_VALUE, 0));
        for (List<AmplifierSetting> each : settings.values()) {
            List<Band> bands = new ArrayList<>();
            for (AmplifierSetting setting : each) {
                bands.add(setting.type().band());
            }
            passed = Band.common(passed, bands);
        }
        List<Comb> load = passed.stream()
                .flatMap(band -> offered.stream().flatMap(comb -> comb.within(band).stream()))
                .sorted(Comparator.comparingDouble(Comb::first))
                .toList();
        if (load.isEmpty()) {
            throw equipment.problem("has no channel within the bands of all amplifiers on this path.");
        }
        return load;
    }

    private void addPassive(Hop hop, LinkBuilder builder) throws IOException {
        builder.addPassive(hop);
        List<double[]> outputs =
                raman.isPresent() && hop instanceof GnpyFiber ? raman.get().outputs(combs, List.of(hop)) : List.of();
        List<Comb> after = new ArrayList<>();
        for (Comb comb : combs) {
            after.add(comb.withPower(
                    outputs.isEmpty()
                            ? comb.power() - (hop instanceof GnpyFiber fiber ? fiber.loss(comb.centre()) : hop.loss())
                            : RamanProbe.mean(outputs.get(after.size()))));
        }
        combs = after;
    }

    private void addRoadm(RoadmPath roadm, LinkBuilder builder) throws IOException {
        Comb main = Collections.max(combs, Comparator.comparingInt(Comb::count));
        String uid = roadm.site().uid();
        Json profile = roadm.impairments(main.centre());
        profiles.put(uid, profile);
        double target = roadm.target(main.rate(), main.spacing()) + main.offset();
        double loss = profile.number("roadm-maxloss", 0);
        double osnr = profile.number("roadm-osnr", RoadmPath.NOISELESS);
        builder.add(
                Tag.ELEMENT,
                "name",
                uid,
                "type",
                "roadm",
                "channelPower",
                LinkText.of(target, "dBm"),
                "loss",
                LinkText.unlessZero(loss, "dB"),
                "osnr",
                osnr < RoadmPath.NOISELESS ? LinkText.of(osnr, "dB") : "",
                "pmd",
                LinkText.unlessZero(1e12 * profile.number("roadm-pmd", 0), "ps"),
                "pdl",
                LinkText.unlessZero(profile.number("roadm-pdl", 0), "dB"));
        for (Comb comb : combs) {
            if (Math.abs(roadm.target(comb.rate(), comb.spacing()) + comb.offset() - target) > 0.01) {
                notes.add(
                        "These ROADMs level all channels as those of the largest comb, whatever their delta_pdb or width",
                        uid);
            }
        }
        combs = combs.stream()
                .map(comb -> comb.withPower(Math.min(target, comb.power() - loss)))
                .toList();
    }

    /** One of several bands has its attenuators in its gain and its noise figure, since the other bands pass them by. */
    private void addAmplifier(Hop.Amplifiers hop, AmplifierSetting setting, LinkBuilder builder) throws IOException {
        AmplifierType type = setting.type();
        Band band = type.band();
        List<Comb> own =
                combs.stream().filter(comb -> band.holds(comb.centre())).toList();
        if (own.isEmpty()) {
            return;
        }
        double total = AmplifierType.decibels(own.stream()
                        .mapToDouble(comb -> comb.count() * AmplifierType.ratio(comb.power()))
                        .sum())
                - setting.before();
        double gain = Math.min(setting.gain(), type.highestPower() - total);
        double noiseFigure = type.noiseFigure(
                gain,
                total
                        + AmplifierType.decibels(50e9
                                / own.getFirst().spacing()
                                / own.stream().mapToInt(Comb::count).sum()));
        Band load = new Band(
                own.getFirst().first(),
                2 * own.getLast().centre() - own.getLast().first(),
                0);
        GainProfile profile = GainProfile.of(setting, load);
        boolean centred =
                hop.multiband() || profile.slope() != 0 || !profile.table().isEmpty();
        double centre = hop.multiband() ? band.centre() : load.centre();
        double inner = hop.multiband() ? setting.before() : 0;
        double set = gain + profile.at(centre) - inner - (hop.multiband() ? setting.after() : 0);
        String uid = hop.uid() + (hop.multiband() ? " " + type.name() : "");
        builder.attenuate(uid + " in", setting.before() - inner);
        builder.add(
                Tag.AMPLIFIER,
                "name",
                uid,
                "gain",
                LinkText.of(Math.max(0, Math.rint(1e6 * set) / 1e6), "dB"),
                "noiseFigure",
                Double.isInfinite(noiseFigure) ? "" : Quantity.format(noiseFigure + inner, 4) + " dB",
                "tilt",
                LinkText.unlessZero(1e12 * profile.slope(), "dB/THz"),
                "gainTable",
                profile.table(),
                "wavelength",
                centred ? LinkBuilder.frequency(centre) : "",
                "band",
                hop.multiband() ? LinkBuilder.frequency(band.high() - band.low()) : "",
                "pmd",
                LinkText.unlessZero(1e12 * type.entry().number("pmd", 0), "ps"),
                "pdl",
                LinkText.unlessZero(type.entry().number("pdl", 0), "dB"));
        builder.attenuate(uid + " out", hop.multiband() ? 0 : setting.after() - Math.min(0, set));
        combs = combs.stream()
                .map(comb -> own.contains(comb)
                        ? comb.withPower(comb.power() + gain - setting.before() - setting.after())
                        : comb)
                .toList();
        if (profile.slope() != 0) {
            notes.add("The tilt_target of these is a straight line in dB, since their varieties give no \"dgt\"", uid);
        }
        if (type.details().unasked().anyMatch("nf_ripple"::equals)) {
            notes.add("The nf_ripple of these is not used", uid);
        }
    }

    private void nameUnusedKeys() throws IOException {
        Map<String, List<Json>> all = new LinkedHashMap<>();
        for (Json element : elements) {
            all.put(element.text("uid"), List.of(element, element.child("params"), element.child("operational")));
        }
        equipment.used().forEach((name, entry) -> all.put("the equipment's " + name, List.of(entry)));
        profiles.forEach((uid, profile) -> all.put("the profile of " + uid, List.of(profile)));
        Set<String> asked = new HashSet<>(IDLE);
        asked.addAll(elements.getFirst().asked());
        asked.addAll(usual.asked());
        all.forEach((name, objects) -> objects.stream()
                .flatMap(Json::unasked)
                .filter(key -> !asked.contains(key) && !key.matches("target_.*|per_degree_p.*"))
                .forEach(key -> notes.add("The key \"" + key + "\" is not used", name)));
    }
}
