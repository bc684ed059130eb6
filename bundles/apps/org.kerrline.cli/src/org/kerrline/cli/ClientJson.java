package org.kerrline.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.reports.Report;

/** Reports, figures and declarations as the clients read them. An array is its doubles in Base64, with the low byte first. */
final class ClientJson {
    private ClientJson() {}

    static JsonArray of(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static JsonObject of(Report report) {
        JsonObject json = new JsonObject();
        json.add("summary", JsonParser.parseString(report.json()));
        json.addProperty("text", Reports.text(report));
        json.add("notes", of(report.notes()));
        JsonObject figures = new JsonObject();
        report.figures().forEach((name, figure) -> figures.add(name, of(figure)));
        json.add("figures", figures);
        return json;
    }

    static JsonObject of(Figure figure) {
        JsonObject json = new JsonObject();
        json.addProperty("title", figure.title());
        json.addProperty("note", figure.note());
        json.add("x", of(figure.x()));
        json.add("y", of(figure.y()));
        JsonArray lines = new JsonArray();
        for (Line line : figure.lines()) {
            JsonObject entry = places(figure, line.curve().x(), line.curve().y());
            entry.addProperty("name", line.name());
            entry.addProperty("colour", line.colour());
            entry.addProperty("dashed", line.dashed());
            entry.addProperty("marked", line.marked());
            lines.add(entry);
        }
        json.add("lines", lines);
        figure.map().ifPresent(map -> {
            JsonObject entry = places(figure, map.x(), map.y());
            entry.add("scale", of(map.scale()));
            int columns = map.x().length;
            entry.addProperty(
                    "values",
                    packed(IntStream.range(0, columns * map.y().length)
                            .mapToDouble(k -> map.scale().value(map.value(k / columns, k % columns)))));
            json.add("map", entry);
        });
        return json;
    }

    private static JsonObject places(Figure figure, double[] x, double[] y) {
        JsonObject entry = new JsonObject();
        entry.addProperty("x", packed(Arrays.stream(x).map(figure.x()::value)));
        entry.addProperty("y", packed(Arrays.stream(y).map(figure.y()::value)));
        return entry;
    }

    private static String packed(DoubleStream stream) {
        double[] values = stream.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    private static JsonObject of(Axis axis) {
        JsonObject json = new JsonObject();
        json.addProperty("title", axis.title());
        json.addProperty("low", axis.value(axis.low()));
        json.addProperty("high", axis.value(axis.high()));
        json.addProperty("logarithmic", axis.logarithmic());
        return json;
    }

    /** Each tag, and then each plug-in with the tag and the setting that name it. */
    static JsonArray declarations(Catalog catalog) {
        JsonArray all = new JsonArray();
        Arrays.stream(Tag.values()).forEach(tag -> all.add(declaration(tag, "", Parts.describe(tag, catalog))));
        Parts parts = new Parts((Link) Tag.LINK.create(), catalog);
        for (Tag tag : Tag.values()) {
            Node node = tag.create();
            parts.choice(node)
                    .ifPresent(choice -> Catalog.ids(choice.installed()).forEach(id -> {
                        Description plugin =
                                parts.pluginAs(node, id).orElseThrow().description();
                        JsonObject entry = declaration(
                                tag,
                                choice.key().key(),
                                plugin.withParameters(Parts.ownParameters(tag).stream()
                                        .filter(own -> own != choice.key()
                                                && plugin.parameter(own.key()).isEmpty())
                                        .toList()));
                        entry.addProperty("id", id);
                        all.add(entry);
                    }));
        }
        return all;
    }

    private static JsonObject declaration(Tag tag, String key, Description description) {
        JsonObject json = new JsonObject();
        json.addProperty("id", tag.id());
        json.addProperty("tag", tag.id());
        json.addProperty("key", key);
        json.addProperty("help", DescribeCommand.text(description));
        json.add(
                "parameters",
                of(description.parameters().stream().map(Parameter::key).toList()));
        return json;
    }
}
