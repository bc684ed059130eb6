package org.kerrline.editing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.TimeGrid;

/** New nodes, with values that run as they are. */
public final class Templates {
    private Templates() {}

    /** A grid and nothing else. A physical one is left to be chosen, since its pulses may last femtoseconds or nanoseconds. */
    public static Link emptyLink(UnitSystem units) {
        boolean physical = units == UnitSystem.PHYSICAL;
        Link link = (Link) make(Tag.LINK, physical ? "" : "units=normalized");
        link.setGrid((TimeGrid) make(Tag.GRID, physical ? "wavelength=1550 nm" : "points=1024;window=80"));
        return link;
    }

    /** A receiver, or any source or element but a span. A transmitter brings a receiver along. */
    public static Fragment of(Tag tag, UnitSystem units) {
        boolean physical = units == UnitSystem.PHYSICAL;
        String settings = switch (tag) {
            case PULSE -> physical ? "shape=gaussian;peakPower=5 mW;fwhm=25 ps" : "shape=sech;peakPower=1;t0=1";
            case CW -> physical ? "power=0 dBm" : "power=1";
            case TRANSMITTER ->
                physical
                        ? "format=nrz;symbolRate=10 GBd;power=0 dBm"
                        : "format=soliton;symbolRate=0.1;symbols=64;energy=2;fwhm=1.763";
            case MANAGED_SOLITON -> physical ? "energy=100 fJ" : "energy=1";
            case AMPLIFIER -> physical ? "gain=16 dB" : "gain=3 dB";
            case ATTENUATOR -> "loss=3 dB";
            case COMPENSATOR -> physical ? "dispersion=-1360 ps/nm" : "gdd=1";
            case FILTER -> physical ? "bandwidth=100 GHz" : "bandwidth=2";
            case FORMULA -> physical ? "value=1e4*exp(-(x/(0.5*mm))^2)" : "value=exp(-x^2)";
            case DISPERSION_MAP -> "repeat=10";
            default -> "";
        };
        Node node = make(tag, settings);
        return new Fragment(tag == Tag.TRANSMITTER ? List.of(Tag.RECEIVER.create(), node) : List.of(node), List.of());
    }

    /** 80 km of a copy of the fiber, pumped from its end. */
    public static Fragment pumpedSpan(Fiber fiber) {
        Node span = make(Tag.SPAN, "length=80 km;ramanGain=10 dB;ramanPump=backward");
        ((Span) span).setFiber(Nodes.name(fiber));
        return new Fragment(List.of(span), List.of(EcoreUtil.copy(fiber)));
    }

    /** A fiber whose dispersion falls tenfold, as the power does, so that it holds a soliton against its loss. */
    public static Fragment taperedSpan() {
        List<Fiber> ends = new ArrayList<>();
        for (String end : List.of("start", "end")) {
            Fiber fiber = (Fiber) make(Tag.FIBER, "name=DDF " + end + ";model=gnlse");
            fiber.getParams().add(Nodes.newParam("loss", "0.2 dB/km"));
            fiber.getParams().add(Nodes.newParam("D", (ends.isEmpty() ? 10 : 1) + " ps/(nm km)"));
            fiber.getParams().add(Nodes.newParam("gamma", "2 1/(W km)"));
            ends.add(fiber);
        }
        return new Fragment(
                List.of(make(Tag.SPAN, "fiber=DDF start;endFiber=DDF end;taper=exponential;length=50 km")), ends);
    }

    /** An element from a plug-in, with its defaults. */
    public static Fragment element(Description type) {
        PluginElement element = LinkFactory.eINSTANCE.createPluginElement();
        element.setType(type.id());
        return new Fragment(List.of(element), List.of());
    }

    /** A span of a copy of the fiber: 80 km of line fiber, or less where the loss or the want of it suggests so. */
    public static Fragment span(Fiber fiber, UnitSystem units) {
        double loss = Nodes.param(fiber, "loss").map(Templates::number).orElse(0.0);
        String length = loss <= 0 ? "10 cm" : loss < 0.35 ? "80 km" : loss < 0.7 ? "13 km" : "100 m";
        Span span = (Span) make(Tag.SPAN, "length=" + (units == UnitSystem.PHYSICAL ? length : "1"));
        span.setFiber(Nodes.name(fiber));
        return new Fragment(List.of(span), List.of(EcoreUtil.copy(fiber)));
    }

    /** A span of a new fiber of this model, with every effect off. */
    public static Fragment span(Description model, UnitSystem units) {
        Fiber fiber = LinkFactory.eINSTANCE.createFiber();
        fiber.setName(model.id());
        fiber.setModel(model.id());
        return span(fiber, units);
    }

    private static double number(Param loss) {
        try {
            return Unit.of("dB/km")
                    .fromSi(Quantity.parse(Nodes.text(loss, OfParam.VALUE)).si());
        } catch (IllegalArgumentException unreadable) {
            return 0;
        }
    }

    private static Node make(Tag tag, String settings) {
        Node node = tag.create();
        for (String setting : settings.split(";")) {
            String[] pair = setting.split("=");
            if (pair.length == 2) {
                node.eSet(Nodes.attribute(node, pair[0]), pair[1]);
            }
        }
        return node;
    }
}
