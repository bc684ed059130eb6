package org.kerrline.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The MS9740 analysers. Their headings name the trace, as in "Level(A)", and not the unit. */
final class Anritsu implements Instrument {

    private static final String HEADINGS = "Wavelength ?\\([A-J]\\)\\W{1,4}Level ?\\([A-J]\\).*";
    private static final Pattern START = Settings.line(HEADINGS);

    @Override
    public String name() {
        return "Anritsu analyser";
    }

    @Override
    public boolean recognises(Settings settings) {
        return settings.has(HEADINGS);
    }

    @Override
    public Pattern start() {
        return START;
    }

    @Override
    public Pattern end() {
        return NO_END;
    }

    @Override
    public List<String> headings(Settings settings, Column abscissa, Column level) {
        // They measure from 600 nm up, and save levels in mW; a trace that was converted to dBm goes well below zero.
        return List.of(
                abscissa.median() > 500 ? "Wavelength (nm)" : "Wavelength",
                Plausible.isLogarithmic(level) ? "Level (dBm)" : "Level (mW)");
    }

    @Override
    public Optional<String> resolution(Settings settings) {
        return settings.value("Act(?:ual|\\.)? ?Res(?:olution)?")
                .filter(value -> value.matches("[\\d.].*"))
                .or(() -> settings.value("Res(?:olution)?"));
    }
}
