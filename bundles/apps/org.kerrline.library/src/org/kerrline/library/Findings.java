package org.kerrline.library;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.kerrline.link.Suggestion;
import org.kerrline.reports.Report;

/** The figures of a budget, a run or a study, as {@code --json} prints them. It is immutable. */
public final class Findings {
    private final Report report;
    private final List<String> warnings;

    /** @hidden for Kerrline itself */
    public Findings(Report report, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.report = report;
    }

    /** @hidden for Kerrline itself */
    public Report report() {
        return report;
    }

    public String json() {
        return report.json();
    }

    /** The reasons to doubt the figures. */
    public List<String> warnings() {
        return warnings;
    }

    /** Sentences on what the figures assume or leave out. */
    public List<String> notes() {
        return report.notes();
    }

    /**
     * One figure of the JSON; NaN if it is not defined.
     *
     * @param path such as {@code output.fwhm} or {@code channels[0].osnr_dB}
     * @throws KerrlineException if the path leads to no number
     */
    public double number(String path) {
        JsonElement found = JsonParser.parseString(json());
        for (String step : path.split("[.\\[\\]]+")) {
            if (found instanceof JsonObject object && object.has(step)) {
                found = object.get(step);
            } else if (found instanceof JsonArray array
                    && step.matches("\\d{1,9}")
                    && Integer.parseInt(step) < array.size()) {
                found = array.get(Integer.parseInt(step));
            } else {
                throw KerrlineException.badInput("There is no \"" + step + "\" in " + path + ". "
                        + (found instanceof JsonObject object
                                ? Suggestion.among(object.keySet(), step)
                                : "See the JSON."));
            }
        }
        if (found instanceof JsonPrimitive figure && figure.isNumber() || found.isJsonNull()) {
            return found.isJsonNull() ? Double.NaN : found.getAsDouble();
        }
        throw KerrlineException.badInput(path + " is no number. See the JSON.");
    }
}
