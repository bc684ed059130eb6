import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.gnpy.ImportOptions;
import org.kerrline.gnpy.Network;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.reports.BudgetFigures;
import org.kerrline.reports.BudgetReport;
import org.kerrline.route.Catalogue;
import org.kerrline.route.RouteException;
import org.kerrline.route.RouteTable;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Designer;

/**
 * Imports paths of GNPy networks for the script "gnpy", in one warm process. A line of input has, between tabs: "figures" or
 * "time", the network, the equipment, the two ends, and the files of the spectrum and the simulation parameters or nothing. For
 * the script "design" it has that word, a link, a route and a catalogue, and gets the time from reading them to the designs.
 */
public final class Budgets {
    private static final Pattern PLUGIN =
            Pattern.compile("class=\"(org\\.kerrline\\.(?:model|integrator|element|format|fft)\\.[\\w.]+)\"");

    /** The compiler gets this long before anything is timed, in nanoseconds. */
    private static final long WARM_UP = 10_000_000_000L;

    private static final int REPEATS = 15;

    private Budgets() {}

    public static void main(String[] arguments) throws Exception {
        Catalog catalog = new Catalog(plugins());
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split("\t", -1);
            Path file = Path.of(words[1]);
            if (words[0].equals("design")) {
                System.out.println(seconds(() -> file, same -> design(same, words[2], words[3], catalog)));
                continue;
            }
            ImportOptions options = new ImportOptions(Path.of(words[2]), 1, named(words[5]), named(words[6]));
            Link link =
                    new Network(file).link(words[3], words[4], options, catalog).link();
            if (words[0].equals("figures")) {
                System.out.println(BudgetReport.of(Budget.of(plan(link, file, catalog)))
                        .json()
                        .replace('\n', ' '));
            } else {

                double plots =
                        seconds(() -> link, same -> new BudgetFigures(Budget.of(plan(same, file, catalog))).power());
                double whole = seconds(
                        () -> plan(link, file, catalog), plan -> Budget.of(plan).estimates());
                System.out.println("[" + whole + ", " + plots + "]");
            }
        }
    }

    private static void design(Path file, String route, String catalogue, Catalog catalog) {
        try {
            Link link = LinkResource.read(file).link();
            RouteTable table = RouteTable.read(route, link, List.of());
            link.getElements().addAll(table.elements());
            link.getFibers().addAll(table.fibers());
            Values settings = Values.of(Brief.PARAMETERS, Map.of("trials", "0"), UnitSystem.PHYSICAL);
            Brief brief = new Brief(link, file, catalog, Catalogue.read(List.of(catalogue)), settings);
            Designer.design(brief, (_, _) -> List.of(), _ -> {}).chosen().orElseThrow();
        } catch (IOException | RouteException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Optional<Path> named(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** It plans the link afresh, so that nothing is known from the time before. */
    private static Plan plan(Link link, Path file, Catalog catalog) {
        Planning planning = Planner.forBudget(link, file, catalog);
        return planning.plan()
                .orElseThrow(() -> new IllegalStateException(planning.problems().toString()));
    }

    /** The median time of the work, each time on a new input. */
    private static <T> double seconds(Supplier<T> input, Consumer<T> work) {
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP; ) {
            work.accept(input.get());
        }
        double[] times = new double[REPEATS];
        for (int k = 0; k < REPEATS; k++) {
            T given = input.get();
            long start = System.nanoTime();
            work.accept(given);
            times[k] = (System.nanoTime() - start) * 1e-9;
        }
        Arrays.sort(times);
        return times[REPEATS / 2];
    }

    /** The components that the class path describes, with the vector transform first. */
    private static List<Object> plugins() throws Exception {
        List<Object> plugins = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path root = entry.endsWith(".jar")
                    ? FileSystems.newFileSystem(Path.of(entry)).getPath("/")
                    : Path.of(entry);
            try (Stream<Path> files = Files.walk(root)) {
                for (Path description : files.filter(file -> file.toString().matches(".*OSGI-INF.*\\.xml"))
                        .toList()) {
                    Matcher type = PLUGIN.matcher(Files.readString(description));
                    if (type.find()) {
                        plugins.add(
                                Class.forName(type.group(1)).getConstructor().newInstance());
                    }
                }
            }
        }
        plugins.sort(Comparator.comparing(plugin -> !plugin.getClass().getName().contains("fft.vector")));
        return plugins;
    }
}
