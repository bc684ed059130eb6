package org.kerrline.route;

import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.system;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Designer;
import org.kerrline.route.design.Outcome;

/** Builds routes and catalogues from short texts. */
public final class Routes {
    public static final String FIBERS = """
            <fiber name='SSMF'><param name='loss' value='0.2 dB/km'/><param name='D' value='17 ps/(nm km)'/>
              <param name='slope' value='0.057 ps/(nm^2 km)'/><param name='gamma' value='1.3 1/(W km)'/></fiber>
            <fiber name='LEAF'><param name='loss' value='0.22 dB/km'/><param name='D' value='4 ps/(nm km)'/>
              <param name='slope' value='0.085 ps/(nm^2 km)'/><param name='gamma' value='1.5 1/(W km)'/></fiber>
            """;

    public static final String PART_HEADINGS =
            "Name,Kind,Cost,Dispersion (ps/nm),Slope (ps/nm^2),Loss (dB),Min gain (dB),Max gain (dB),Noise figure (dB),Max power (dBm)\n";

    /** It costs nothing, and suits every site. */
    public static final String ANY_AMPLIFIER = "Amp,amplifier,0,,,,0,40,5,26\n";

    private static final Path FILE = Path.of(System.getProperty("java.io.tmpdir"), "route.link");

    private Routes() {}

    /** NRZ at 10 GBd and 0 dBm, 100 GHz apart. */
    public static String comb(int channels) {
        return "<transmitter format='nrz' symbolRate='10 GBd' symbols='64' power='0 dBm' channels='" + channels
                + "' spacing='100 GHz'/>";
    }

    public static Link link(String body) throws IOException {
        return LinkResource.read(new ByteArrayInputStream(system(FIBERS + body).getBytes(StandardCharsets.UTF_8)), FILE)
                .link();
    }

    /** @param rows of the route, below the headings From, To, Fiber and Length (km) */
    public static Link link(String body, String rows) throws IOException, RouteException {
        Link link = link(body);
        RouteTable table = RouteTable.pasted("From,To,Fiber,Length (km),Drop\n" + rows, link, List.of());
        link.getElements().addAll(table.elements());
        link.getFibers().addAll(table.fibers());
        return link;
    }

    /** The rows of so many equal spans of SSMF. */
    public static String spans(int count, double length) {
        return IntStream.range(0, count)
                .mapToObj(k -> "S" + k + ",S" + (k + 1) + ",SSMF," + length + "\n")
                .collect(Collectors.joining());
    }

    public static Catalogue catalogue(String text, Path folder) throws IOException, RouteException {
        return Catalogue.read(
                List.of(Files.writeString(folder.resolve("parts.csv"), text).toString()));
    }

    public static Brief brief(Link link, Catalogue catalogue, int trials) {
        return new Brief(
                link,
                FILE,
                catalog(),
                catalogue,
                Values.of(Brief.PARAMETERS, Map.of("trials", Integer.toString(trials)), UnitSystem.PHYSICAL));
    }

    /** By the budget alone. */
    public static Outcome design(Link link, Catalogue catalogue) throws IOException, RouteException {
        return Designer.design(brief(link, catalogue, 0), (_, _) -> List.of(), _ -> {});
    }

    public static Budget budget(Link link) {
        Planning planning = Planner.forBudget(link, FILE, catalog());
        return Budget.of(planning.plan()
                .orElseThrow(() -> new AssertionError(planning.problems().toString())));
    }

    public static LimitCheck check(Link link) throws RouteException {
        return LimitCheck.of(link, budget(link), catalog());
    }
}
