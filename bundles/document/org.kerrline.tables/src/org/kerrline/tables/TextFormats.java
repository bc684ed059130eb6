package org.kerrline.tables;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** Tells which instrument or program wrote a text, and has it read accordingly. */
final class TextFormats {

    private static final List<Instrument> INSTRUMENTS =
            List.of(new Yokogawa(), new Anritsu(), new Thorlabs(), new OceanOptics());

    private static final int MOST_TRACES = 10;

    private TextFormats() {}

    /** @param name of the file */
    static DataFile read(String text, String name, DataFile.DecimalMark mark) throws IOException {
        Settings settings = Settings.of(text);
        if (OctaveText.recognises(settings)) {
            return OctaveText.read(text);
        }
        if (RefractiveIndexInfo.isEntry(settings)) {
            return RefractiveIndexInfo.readEntry(text);
        }
        for (Instrument instrument : INSTRUMENTS) {
            if (instrument.recognises(settings)) {
                return trace(instrument, text, settings, mark);
            }
        }
        return Frog.named(RefractiveIndexInfo.named(TextReader.read(text, mark)), name);
    }

    private static DataFile trace(Instrument instrument, String text, Settings settings, DataFile.DecimalMark mark)
            throws IOException {
        Matcher start = instrument.start().matcher(text);
        int from = start.find() ? start.end() : 0;
        Matcher end = instrument.end().matcher(text);
        String rows = text.substring(from, end.find(from) ? end.start() : text.length());
        // Empty lines in the place of the settings keep the numbers of the lines.
        String padding = "\n"
                .repeat((int) text.chars().limit(from).filter(c -> c == '\n').count());
        // No instrument groups thousands, so a comma beside another separator marks decimals.
        boolean commas = mark == DataFile.DecimalMark.DETECT
                && rows.strip().lines().limit(1).anyMatch(line -> line.matches("[^.]*\\d,\\d+[\\t;][^.]*"));
        DataFile table = TextReader.read(padding + rows, commas ? DataFile.DecimalMark.COMMA : mark);
        List<Column> columns = table.columns();
        if (columns.size() % 2 != 0
                || columns.size() > 2 * MOST_TRACES
                || !table.sheets().isEmpty()) {
            // It is not laid out as traces, so its own headings or the user must say what it holds.
            return TextReader.read(text, mark);
        }
        // Traces stand side by side, each with its own abscissa.
        List<String> headings = IntStream.range(0, columns.size() / 2)
                .mapToObj(k -> instrument.headings(settings, columns.get(2 * k), columns.get(2 * k + 1)))
                .flatMap(List::stream)
                .toList();
        return table.from(
                instrument.name(),
                headings,
                instrument
                        .resolution(settings)
                        .map(width -> "Resolution " + width)
                        .orElse(""));
    }
}
