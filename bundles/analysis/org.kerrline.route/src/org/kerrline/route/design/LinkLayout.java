package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.CataloguePart;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.SiteMarker;
import org.kerrline.link.model.Solver;
import org.kerrline.link.model.Source;
import org.kerrline.route.Datasheet;
import org.kerrline.route.ModulePart;
import org.kerrline.route.PartType;
import org.kerrline.route.Requirements;
import org.kerrline.route.Route;
import org.kerrline.route.RouteException;
import org.kerrline.route.TransceiverPart;
import org.kerrline.route.check.LimitCheck;

/** Writes a selection as a link, and holds that to its limits. Any thread may use it. */
final class LinkLayout {
    /** The bit error rate at which a required OSNR is taken to hold, unless one is stated. */
    static final String USUAL_FEC_LIMIT = "1e-3";

    /** Gains and tilts are trimmed until each site's output is this near to its aim, in dB, or else so many times. */
    private static final double TRIMMED = 0.02;

    private static final int MOST_TRIMS = 4;

    private final Brief brief;
    private final Survey survey;
    private final Map<Source, TransceiverPart> transceivers;

    /** @param transceivers by the survey's transmitters */
    LinkLayout(Brief brief, Survey survey, Map<Source, TransceiverPart> transceivers) {
        this.brief = brief;
        this.survey = survey;
        this.transceivers = transceivers;
    }

    /** The choice took the comb as flat. Raman scattering and tables of the loss tilt it, and the amplifiers are set against that. */
    Design design(Selection selection) throws RouteException {
        int sites = selection.sites().size();
        double[] gains = new double[sites];
        double[] tilts = new double[sites];
        double pending = 0;
        for (int site = 0; site < sites; site++) {
            pending += selection.sites().get(site).tilt();
            tilts[site] = selection.sites().get(site).isAmplified() ? -pending : 0;
            pending += tilts[site];
        }
        for (int trims = 0; ; trims++) {
            Link link = link(selection, gains, tilts);
            Plan plan = Survey.planned(link, brief);
            if (trims == MOST_TRIMS || !trim(selection, leaving(link, plan), gains, tilts)) {
                return new Design(
                        LinkWriter.write(link),
                        LimitCheck.of(link, Budget.of(plan), brief.catalog()),
                        selection.level(),
                        List.of());
            }
        }
    }

    /** The light at each site's tag. */
    private static List<Reading> leaving(Link link, Plan plan) {
        LightAccount account = LightAccount.of(plan, Carrier.of(plan));
        Iterator<Element> elements = link.getElements().iterator();
        List<Reading> readings = new ArrayList<>();
        plan.line().walk(stage -> {
            account.pass(stage);
            if (elements.next() instanceof SiteMarker) {
                readings.add(account.reading());
            }
            return true;
        });
        return readings;
    }

    /** Each site makes good what has gone astray since the last that has an amplifier. This tells whether any had to. */
    private boolean trim(Selection selection, List<Reading> sites, double[] gains, double[] tilts) {
        double band = SectionFigures.band(survey.carriers());
        double lastExcess = 0;
        double lastTilt = 0;
        boolean astray = false;
        for (int site = 0; site < gains.length; site++) {
            if (selection.sites().get(site).isAmplified()) {
                Reading leaving = sites.get(site);
                double excess = leaving.dBm()
                        - survey.load()
                        - selection.sites().get(site).arrangement().power();
                double tilt = SectionFigures.tilt(survey.sent(), leaving, survey.carriers());
                astray |= Math.abs(excess) > TRIMMED || Math.abs(tilt) * band / 2 > TRIMMED;
                gains[site] -= excess - lastExcess;
                tilts[site] -= tilt - lastTilt;
                lastExcess = excess;
                lastTilt = tilt;
            }
        }
        return astray;
    }

    private Link link(Selection selection, double[] gains, double[] tilts) throws RouteException {
        synchronized (survey.link()) {
            Link link = EcoreUtil.copy(survey.link());
            link.getElements().clear();
            for (int site = 0; site < gains.length; site++) {
                if (site > 0) {
                    survey.route()
                            .hops()
                            .get(site - 1)
                            .elements()
                            .forEach(element -> link.getElements().add(EcoreUtil.copy(element)));
                }
                addSite(link, site, selection.sites().get(site), gains[site], tilts[site]);
            }
            replaceParts(link, selection);
            return link;
        }
    }

    private void addSite(Link link, int site, Selection.SiteChoice choice, double trim, double tilt) {
        List<Arrangement.Step> steps = choice.arrangement().steps();
        int[] stages = IntStream.range(0, steps.size())
                .filter(k -> steps.get(k) instanceof Arrangement.Gain)
                .toArray();
        for (int k = 0; k < steps.size(); k++) {
            switch (steps.get(k)) {
                case Arrangement.Pad pad ->
                    add(link, Tag.ATTENUATOR, "name", Route.PAD, "loss", Datasheet.text(pad.loss(), 3, "dB"));
                case Arrangement.Gain stage ->
                    add(
                            link,
                            Tag.AMPLIFIER,
                            "name",
                            stage.part().name(),
                            "gain",
                            Datasheet.text(
                                    Math.max(0, stage.gain() + (k == stages[stages.length - 1] ? trim : 0)), 3, "dB"),
                            "noiseFigure",
                            Datasheet.text(stage.noiseFigure(), 3, "dB"),
                            "tilt",
                            unlessZero(k == stages[0] ? tilt : 0, "dB/THz"),
                            "pmd",
                            unlessZero(stage.secondStage() ? 0 : stage.part().dgd(), "ps"));
                case Arrangement.Middle _ -> {
                    choice.module().ifPresent(module -> addModule(link, module, choice.setting()));
                    survey.fixedAt(site).forEach(element -> link.getElements().add(EcoreUtil.copy(element)));
                }
            }
        }
        Route.Site given = survey.route().sites().get(site);
        link.getElements().add(given.marker().<Element>map(EcoreUtil::copy).orElseGet(() ->
                (Element) Nodes.create(Tag.SITE, "name", given.name())));
    }

    private static void add(Link link, Tag tag, String... keysAndTexts) {
        link.getElements().add((Element) Nodes.create(tag, keysAndTexts));
    }

    private static String unlessZero(double number, String unit) {
        return Datasheet.rounded(number, 4) == 0 ? "" : Datasheet.text(number, 4, unit);
    }

    private static void addModule(Link link, ModulePart module, double setting) {
        if (module.length() > 0) {
            add(
                    link,
                    Tag.SPAN,
                    "fiber",
                    module.name(),
                    "length",
                    Datasheet.text(module.length(), 6, "km"),
                    "pmd",
                    unlessZero(module.dgd(), "ps"));
        } else {
            add(
                    link,
                    Tag.COMPENSATOR,
                    "name",
                    module.name(),
                    "dispersion",
                    Datasheet.text(setting, 4, "ps/nm"),
                    "slope",
                    Datasheet.text(module.slope(), 6, "ps/nm^2"),
                    "loss",
                    unlessZero(module.loss(), "dB"),
                    "pmd",
                    unlessZero(module.dgd(), "ps"),
                    "wavelength",
                    wavelength(module));
        }
    }

    private static String wavelength(ModulePart module) {
        return Double.isNaN(module.wavelength()) ? "" : Datasheet.text(module.wavelength(), 6, "nm");
    }

    /** The link keeps a copy of each part that it uses, and nothing of those that it used before. */
    private void replaceParts(Link link, Selection selection) throws RouteException {
        Set<PartType> used = new LinkedHashSet<>();
        for (int k = 0; k < link.getSources().size(); k++) {
            if (transceivers.get(survey.link().getSources().get(k)) instanceof TransceiverPart part) {
                link.getSources().get(k).setName(part.name());
                used.add(part);
            }
        }
        for (Selection.SiteChoice choice : selection.sites()) {
            choice.module().ifPresent(used::add);
            choice.arrangement().steps().stream()
                    .filter(Arrangement.Gain.class::isInstance)
                    .forEach(step -> used.add(((Arrangement.Gain) step).part()));
        }
        Set<String> line = survey.route().hops().stream()
                .flatMap(hop -> hop.spans().stream())
                .flatMap(span -> Nodes.fiberNames(span).stream())
                .collect(Collectors.toSet());
        Set<String> names = Stream.concat(
                        link.getParts().stream().map(Nodes::name), used.stream().map(PartType::name))
                .collect(Collectors.toSet());
        link.getFibers().removeIf(fiber -> names.contains(Nodes.name(fiber)) && !line.contains(Nodes.name(fiber)));
        link.getParts().clear();
        for (PartType part : used) {
            if (line.contains(part.name())) {
                throw new RouteException("A line fiber and a part of the catalogue are both named \"" + part.name()
                        + "\". Rename one of them.");
            }
            link.getParts().add((CataloguePart) Nodes.create(Tag.PART, part.settings()));
            if (part instanceof ModulePart module && module.length() > 0) {
                link.getFibers().add(fiber(module));
            }
        }
        equip(link, transceivers.values());
    }

    private Fiber fiber(ModulePart module) {
        BiFunction<Double, String, String> perLength =
                (total, unit) -> Quantity.format(total / module.length(), 10) + " " + unit;
        return (Fiber) Nodes.create(
                Tag.FIBER,
                "name",
                module.name(),
                "model",
                survey.components() > 1 ? "manakov" : "gnlse",
                "loss",
                perLength.apply(module.loss(), "dB/km"),
                "D",
                perLength.apply(module.dispersion().low(), "ps/(nm km)"),
                "slope",
                perLength.apply(module.slope(), "ps/(nm^2 km)"),
                "referenceWavelength",
                wavelength(module),
                "effectiveArea",
                Datasheet.text(module.area(), 6, "µm^2"),
                "n2",
                Quantity.format(ModulePart.NONLINEAR_INDEX, 6) + " m^2/W");
    }

    /** Gives a link the integrator for data if it names none, and a FEC limit if it has none and its receivers need some OSNR. */
    static void equip(Link link, Collection<TransceiverPart> transceivers) {
        Solver usual = OfSolver.forData();
        Solver solver = Objects.requireNonNullElse(link.getSolver(), usual);
        link.setSolver(solver);
        if (solver.getIntegrator() == null && solver.getParams().isEmpty()) {
            solver.setIntegrator(usual.getIntegrator());
            solver.setAccuracy(Objects.requireNonNullElse(solver.getAccuracy(), usual.getAccuracy()));
        }
        Receiver receiver = Objects.requireNonNullElseGet(link.getReceiver(), LinkFactory.eINSTANCE::createReceiver);
        link.setReceiver(receiver);
        OptionalDouble stated = transceivers.stream()
                .mapToDouble(TransceiverPart::fecLimit)
                .filter(Double::isFinite)
                .min();
        boolean needsOsnr = !Double.isNaN(transceivers.stream()
                .reduce(Requirements.of(link), Requirements::with, (a, _) -> a)
                .osnr());
        if (receiver.getFecLimit() == null && receiver.getFecNgmi() == null && (stated.isPresent() || needsOsnr)) {
            receiver.setFecLimit(stated.isPresent() ? Quantity.format(stated.getAsDouble(), 6) : USUAL_FEC_LIMIT);
        }
    }
}
