package org.kerrline.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The AQ63 analysers. Yokogawa's list their settings above the trace, and the older ones from Ando below it. */
final class Yokogawa implements Instrument {

    private static final Pattern START =
            Pattern.compile("(?im)^\"?\\[TRACE DATA].*|\\A\\s*+\"?LATXT.*\\n.*\\n\\h*+\\d{1,2}[,;\\h]*$");
    private static final Pattern END = Settings.line("CTRWL|CTRFREQ");

    /** None of them measures above this frequency in THz. */
    private static final double HIGHEST_FREQUENCY = 1000;

    @Override
    public String name() {
        return "Yokogawa or Ando analyser";
    }

    @Override
    public boolean recognises(Settings settings) {
        return settings.value("CTRWL|CTRFREQ|LSUNT").isPresent()
                && START.matcher(settings.text()).find();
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
        String wavelength =
                settings.value("MEASWL").orElse("1").equals("0") ? "Wavelength (nm in air)" : "Wavelength (nm)";
        String axis = switch (settings.value("WLFREQ").orElse("0")) {
            case "0" -> wavelength;
            case "1" -> abscissa.median() < HIGHEST_FREQUENCY ? "Frequency (THz)" : wavelength;
            default -> "Abscissa";
        };
        // A linear scale lists its decibels per division as zero or below, and its trace is saved in mW.
        boolean linear = level.range().getMin() > -1
                && settings.value("LSCL").orElse("0").matches("-.*|0[.,0]*");
        String per = switch (settings.value("LSUNT").orElse("0")) {
            case "0" -> "";
            case "1" -> "/nm";
            default -> "/?";
        };
        return List.of(axis, "Level (" + (linear ? "mW" : "dBm") + per + ")");
    }

    @Override
    public Optional<String> resolution(Settings settings) {
        return settings.value("RESLN");
    }
}
