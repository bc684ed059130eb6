package org.kerrline.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What is known of the text files of one family of spectrometers: a block of settings, and each trace in two columns. */
interface Instrument {

    /** For {@link #end}, if the trace runs to the end of the file. */
    Pattern NO_END = Pattern.compile("\\z");

    String name();

    boolean recognises(Settings settings);

    /** Matches up to where the trace begins. */
    Pattern start();

    /** Matches where the trace has ended. */
    Pattern end();

    /** The headings that say what the settings and the numbers make of the two columns of a trace. */
    List<String> headings(Settings settings, Column abscissa, Column level);

    /** The width within which a level was measured. A bare number is in nm. */
    Optional<String> resolution(Settings settings);
}
