package org.kerrline.gnpy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** What a ROADM does to light on one path through it. */
record RoadmPath(Hop.Site site, Hop from, Hop to) {
    /** An OSNR of so many dB or more is how GNPy's files say that there is no noise. */
    static final double NOISELESS = 99;

    /** The power to which it attenuates a channel, in dBm: as such, or a density over the symbol rate or over the slot. */
    double target(double rate, double spacing) throws IOException {
        List<Map.Entry<String, Double>> kinds = List.of(
                Map.entry("pch_out_db", 0.0),
                Map.entry("psd_out_mWperGHz", rate),
                Map.entry("out_mWperSlotWidth", spacing));
        // The most particular setting prevails.
        for (int level = 0; level < 3; level++) {
            for (Map.Entry<String, Double> kind : kinds) {
                Json holder = level == 0
                        ? site.own().child("per_degree_" + kind.getKey().replaceFirst("^out", "psd_out"))
                        : level == 1 ? site.own() : site.variety();
                String key = level == 0 ? to.uid() : "target_" + kind.getKey();
                if (holder.has(key)) {
                    return kind.getValue() == 0
                            ? holder.number(key)
                            : AmplifierType.decibels(holder.positive(key) * kind.getValue() / 1e9);
                }
            }
        }
        throw site.variety()
                .problem(
                        "has no \"target_pch_out_db\", and the ROADM \"" + site.uid() + "\" none of its own. Add one.");
    }

    private static boolean isTransceiver(Hop hop) {
        return hop instanceof Hop.Site end && !end.isRoadm();
    }

    /** Its loss, OSNR, PMD and PDL at a frequency, by the keys of GNPy's detailed profiles. */
    Json impairments(double frequency) throws IOException {
        Json params = site.params();
        String kind = "roadm-" + (isTransceiver(from) ? "add" : isTransceiver(to) ? "drop" : "express") + "-path";
        String wanted = "";
        for (Json choice : params.children("per_degree_impairments", "")) {
            wanted = choice.text("from_degree").equals(from.uid())
                            && choice.text("to_degree").equals(to.uid())
                    ? choice.text("impairment_id")
                    : wanted;
        }
        for (Json profile : params.children("roadm-path-impairments", "")) {
            if (wanted.isEmpty() || wanted.equals(profile.text("roadm-path-impairments-id"))) {
                for (Json range : profile.children(kind, "")) {
                    Json limits = range.child("frequency-range");
                    if (limits.number("lower-frequency", 0) <= frequency
                            && frequency <= limits.number("upper-frequency", frequency)) {
                        return range;
                    }
                }
            }
        }
        JsonObject plain = new JsonObject();
        plain.addProperty("roadm-pmd", params.number("pmd", 0));
        plain.addProperty("roadm-pdl", params.number("pdl", 0));
        // The stated figure is that of adding and dropping together.
        double osnr = params.number("add_drop_osnr", 100) + AmplifierType.decibels(2);
        plain.addProperty("roadm-osnr", kind.contains("express") ? NOISELESS : osnr);
        return new Json(plain, params.place(), params.asked());
    }
}
