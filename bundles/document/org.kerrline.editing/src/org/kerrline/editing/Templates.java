package org.kerrline.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Description;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Declarations.OfPlugin;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.TimeGrid;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;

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

    /** A monitor, a map, a receiver, or a source or an element with a tag of its own, for a link on a time window. */
    public static Fragment of(Tag tag, UnitSystem units, Catalog catalog) {
        return Parts.offers(catalog).stream()
                .filter(offer -> offer.tag() == tag)
                .findFirst()
                .flatMap(offer -> of(offer, window(units)))
                .orElseGet(() ->
                        new Fragment(List.of(make(tag, tag == Tag.DISPERSION_MAP ? "repeat=10" : "")), List.of()));
    }

    /** Any time window in these units. */
    public static Grid window(UnitSystem units) {
        return units == UnitSystem.PHYSICAL ? Grid.physical(2, 1e-12, 1550e-9) : Grid.normalized(2, 1);
    }

    /** Nothing if the part is not offered for such a grid. A transmitter brings a receiver along. */
    public static Optional<Fragment> of(Parts.Offer offer, Grid grid) {
        return offer.part().template(grid).map(settings -> {
            Node node = offer.tag().create();
            if (offer.tag().description().parameters().contains(OfPlugin.TYPE)) {
                node.eSet(
                        Nodes.attribute(node, OfPlugin.TYPE.key()),
                        offer.part().description().id());
            }
            new TreeMap<>(settings).forEach((key, text) -> {
                if (offer.tag().isPart()) {
                    node.eSet(Nodes.attribute(node, key), text);
                } else {
                    ((Configured) node).getParams().add(Nodes.newParam(key, text));
                }
            });
            return new Fragment(
                    Parts.sendsData(node) ? List.of(Tag.RECEIVER.create(), node) : List.of(node), List.of());
        });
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
