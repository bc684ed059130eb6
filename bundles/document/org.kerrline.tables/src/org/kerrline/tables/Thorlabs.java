package org.kerrline.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The OSA20 analysers and the CCS spectrometers, whose settings name the units of both axes. */
final class Thorlabs implements Instrument {

    private static final Pattern START = Settings.line("\\[Data].*");
    private static final Pattern END = Settings.line("\\[EndOfFile]");

    @Override
    public String name() {
        return "Thorlabs spectrometer";
    }

    @Override
    public boolean recognises(Settings settings) {
        return settings.value("XAxisUnit").isPresent();
    }

    @Override
    public Pattern start() {
        return START;
    }

    @Override
    public Pattern end() {
        return END;
    }

    @Override
    public List<String> headings(Settings settings, Column abscissa, Column level) {
        String x = settings.value("XAxisUnit").orElseThrow();
        String y = settings.value("YAxisUnit").orElse("");
        String axis = Role.WAVELENGTH
                .unit(x)
                .map(unit -> "Wavelength (" + unit.label() + ")")
                .or(() -> Role.FREQUENCY.unit(x).map(unit -> "Frequency (" + unit.label() + ")"))
                .orElse(x);
        // Where it is no unit of power, the setting names the quantity: intensity, absorbance or transmittance.
        return List.of(
                axis,
                Role.POWER.unit(y).map(unit -> "Level (" + unit.label() + ")").orElse(y));
    }

    /** A bare number is not taken, since these instruments resolve in wavenumbers and the file does not give the unit. */
    @Override
    public Optional<String> resolution(Settings settings) {
        return settings.value("Resolution").filter(value -> value.matches(".*\\p{L}{2}.*"));
    }
}
