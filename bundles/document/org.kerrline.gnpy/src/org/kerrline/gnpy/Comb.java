package org.kerrline.gnpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Channels on an even grid, as one transmitter sends them.
 *
 * @param first the lowest frequency, in Hz
 * @param power of each, in dBm
 * @param offset from the ROADMs' targets, in dB
 */
record Comb(
        double first,
        int count,
        double spacing,
        double rate,
        double rollOff,
        double osnr,
        double power,
        double offset) {
    /** The most that a transmitter takes. */
    private static final int MOST_CHANNELS = 400;

    /** The equipment's "SI", in a band. Its first channel is one spacing above the band's edge. */
    static Comb of(Json usual, Band band, double power) throws IOException {
        return new Comb(
                        band.low() + band.spacing(),
                        band.channels(),
                        band.spacing(),
                        usual.positive("baud_rate", 32e9),
                        usual.number("roll_off", 0.15),
                        usual.number("tx_osnr", 45),
                        power,
                        0)
                .checked(usual);
    }

    /** The parts of a file of GNPy's "spectrum". */
    static List<Comb> read(Path file) throws IOException {
        Json json = Json.read(file);
        List<Comb> combs = new ArrayList<>();
        for (Json part : json.children("spectrum", "label")) {
            Band band = Band.of(part, part.positive("slot_width"));
            combs.add(new Comb(
                            band.low(),
                            band.channels() + 1,
                            band.spacing(),
                            part.positive("baud_rate"),
                            part.number("roll_off"),
                            part.number("tx_osnr", 40),
                            part.number("tx_power_dbm", 0),
                            part.number("delta_pdb", 0))
                    .checked(part));
        }
        if (combs.isEmpty()) {
            throw json.problem("is not a GNPy spectrum: it has no \"spectrum\".");
        }
        return combs;
    }

    private Comb checked(Json source) throws IOException {
        if (count < 1 || count > MOST_CHANNELS) {
            throw source.problem("has room for " + count + " channels, and a band may have from 1 to " + MOST_CHANNELS
                    + ". Check its frequencies, which are in Hz.");
        }
        return this;
    }

    double centre() {
        return first + (count - 1) * spacing / 2;
    }

    Comb withPower(double other) {
        return new Comb(first, count, spacing, rate, rollOff, osnr, other, offset);
    }

    /** Its channels whose slots lie within a band. */
    Optional<Comb> within(Band band) {
        int from = Math.clamp((long) Math.ceil((band.low() - first) / spacing + 0.5 - 1e-6), 0, count);
        int to = Math.clamp((long) Math.floor((band.high() - first) / spacing + 0.5 + 1e-6), 0, count);
        return Optional.of(new Comb(first + from * spacing, to - from, spacing, rate, rollOff, osnr, power, offset))
                .filter(_ -> to > from);
    }
}
