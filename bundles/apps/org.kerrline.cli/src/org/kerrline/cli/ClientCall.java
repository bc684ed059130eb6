package org.kerrline.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.NamedFigures;
import org.kerrline.files.FileErrors;
import org.kerrline.files.OverwriteException;
import org.kerrline.library.FiberLink;
import org.kerrline.library.Findings;
import org.kerrline.library.Kerrline;
import org.kerrline.library.KerrlineException;
import org.kerrline.library.LinkNode;
import org.kerrline.library.LinkRun;
import org.kerrline.library.Watcher;
import org.kerrline.planner.Catalog;
import org.kerrline.reports.DesignReport;
import org.kerrline.route.RouteException;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Designer;
import org.kerrline.route.design.Outcome;
import org.kerrline.study.LinkSweep;
import org.kerrline.study.Resources;

/**
 * One request of a client. Its key "call" names the work, "link" the link, and "set" has pairs of a path and a value. A link is a
 * "file", which a "text" or a "tree" of tags may stand for. Arrays come and go as files, in a folder of the client's.
 */
record ClientCall(JsonObject request, Catalog catalog, Watcher watcher) {
    /** Raised by a change that an older client could not follow. */
    private static final int PROTOCOL = 1;

    JsonElement answer() {
        if (!text(request, "protocol").equals(Integer.toString(PROTOCOL))) {
            throw KerrlineException.failed(
                    "The client is newer than this Kerrline. Use the one in the product's folder clients, or update Kerrline.");
        }
        try {
            return switch (text(request, "call")) {
                case "run" -> run();
                case "budget" -> of(link().budget());
                case "study" -> of(link().study(path("out"), watcher));
                case "design" -> design();

                case "save" -> {
                    link().save(path("out"));
                    yield JsonNull.INSTANCE;
                }
                case "figures" -> figures();
                case "declarations" -> ClientJson.declarations(catalog);
                default -> throw new JsonParseException("there is no call " + request.get("call"));
            };
        } catch (OverwriteException refused) {
            throw KerrlineException.badInput(refused.getFile() + " cannot be written: " + refused.getReason());
        } catch (IOException failure) {
            throw KerrlineException.failed(
                    path("out") + " cannot be written: " + FileErrors.explain(path("out"), failure));
        }
    }

    private static JsonObject of(Findings findings) {
        JsonObject answer = ClientJson.of(findings.report());
        answer.add("warnings", ClientJson.of(findings.warnings()));
        return answer;
    }

    private static String text(JsonObject object, String key) {
        if (object.get(key) instanceof JsonPrimitive value) {
            return value.getAsString();
        }
        throw new JsonParseException("it has no " + key);
    }

    private static List<JsonElement> list(JsonObject object, String key) {
        return object.get(key) instanceof JsonArray array ? array.asList() : List.of();
    }

    private static void forEachPair(JsonObject object, String key, BiConsumer<String, String> action) {
        list(object, key).stream()
                .map(JsonElement::getAsJsonArray)
                .forEach(pair ->
                        action.accept(pair.get(0).getAsString(), pair.get(1).getAsString()));
    }

    private Path path(String key) {
        return path(request, key);
    }

    private static Path path(JsonObject object, String key) {
        try {
            return Path.of(text(object, key));
        } catch (InvalidPathException malformed) {
            throw KerrlineException.badInput("\"" + text(object, key) + "\" is not a valid file name.");
        }
    }

    private FiberLink link() {
        Kerrline kerrline = new Kerrline(catalog);
        if (!(request.get("link") instanceof JsonObject given)) {
            throw new JsonParseException("it has no link");
        }
        Path file = path(given, "file");
        FiberLink link = given.get("tree") instanceof JsonObject tree
                ? kerrline.build(node(tree), file)
                : given.has("text") ? kerrline.parse(text(given, "text"), file) : kerrline.load(file);
        forEachPair(request, "set", link::set);
        return link;
    }

    private static LinkNode node(JsonObject tree) {
        LinkNode node = LinkNode.of(text(tree, "tag"));
        for (JsonElement pair : list(tree, "set")) {
            node = node.set(
                    pair.getAsJsonArray().get(0).getAsString(),
                    pair.getAsJsonArray().get(1).getAsString());
        }
        return node.add(list(tree, "inside").stream()
                .map(child -> node(child.getAsJsonObject()))
                .toArray(LinkNode[]::new));
    }

    /** The result goes to the file "out", as NPZ or MAT. Nothing is worth keeping there, so it is not written through to the disk. */
    private JsonElement run() throws IOException {
        LinkRun run = link().run(Boolean.parseBoolean(text(request, "evolution")), watcher);
        JsonObject answer = new JsonObject();
        if (watcher.isCancelled()) {
            return answer;
        }
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(path("out"), StandardOpenOption.CREATE_NEW), 1 << 16)) {
            if (path("out").toString().endsWith(".mat")) {
                run.saved().writeMat(out, catalog, spectrum(run));
            } else {
                run.saved().writeArchive(out, catalog, spectrum(run));
            }
        }
        answer.add("warnings", ClientJson.of(run.warnings()));
        run.failure().ifPresent(reason -> answer.addProperty("failure", reason));
        run.received()
                .ifPresent(report -> answer.add(
                        "receiver",
                        ClientJson.of(report.withNote(run.saved().result().caveat()))));
        return answer;
    }

    /** Of the output, in SI units: energy per frequency by rising offset from the carrier, and per wavelength by rising wavelength. */
    private Map<String, double[]> spectrum(LinkRun run) {
        if (run.failure().isPresent() || !run.grid().isTimeWindow()) {
            return Map.of();
        }
        Curve density = new Analyser(run.grid(), catalog).spectrum(run.field());
        Map<String, double[]> arrays = new TreeMap<>(Map.of("frequency", density.x(), "spectrum", density.y()));
        if (run.grid().units() == UnitSystem.PHYSICAL) {
            Curve converted = SpectralAxis.WAVELENGTH.convert(density, run.grid());
            arrays.putAll(Map.of("wavelength", converted.x(), "wavelength_spectrum", converted.y()));
        }
        return arrays;
    }

    private JsonElement figures() {
        NamedFigures all = new NamedFigures(ResultSource.read(path("result")).result(), catalog);
        JsonArray answer = new JsonArray();
        for (JsonElement name : list(request, "names")) {
            if (!all.names().contains(name.getAsString())) {
                throw KerrlineException.badInput(
                        "This result has no plot " + name + ". Use one of: " + String.join(", ", all.names()) + ".");
            }
            all.named(name.getAsString()).forEach(figure -> answer.add(ClientJson.of(figure)));
        }
        return answer;
    }

    private JsonElement design() throws IOException {
        List<String> keys = Brief.PARAMETERS.stream().map(Parameter::key).toList();
        Map<String, String> settings = new HashMap<>();
        FiberLink link = link();
        forEachPair(request, "options", (key, value) -> {
            if (keys.contains(key)) {
                settings.put(key, value);
            } else {
                link.set("limits." + key, value);
            }
        });
        List<String> remarks = new ArrayList<>();
        Brief brief = link.brief(
                Optional.of("route").filter(request::has).map(key -> text(request, key)),
                list(request, "catalogues").stream()
                        .map(JsonElement::getAsString)
                        .toList(),
                settings,
                remarks::add);
        try {
            Outcome outcome = Designer.design(
                    brief,
                    new LinkSweep(catalog, path("out"), (_, run, _) -> FiberLink.follow(run, Resources.all(), watcher)),
                    news -> watcher.progress(Double.NaN, news));
            JsonObject answer = of(new Findings(DesignReport.of(outcome), remarks));
            outcome.chosen().ifPresent(design -> answer.addProperty("link", design.text()));
            return answer;
        } catch (RouteException wrong) {
            throw KerrlineException.badInput(String.valueOf(wrong.getMessage()));
        }
    }
}
