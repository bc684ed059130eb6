package org.kerrline.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files of OceanView, SpectraSuite and OOIBase32. Their levels are the detector's counts. */
final class OceanOptics implements Instrument {

    /** The words between the arrows are in the user's language. */
    private static final Pattern MARKER = Settings.line(">{5}.*<{5}.*");

    @Override
    public String name() {
        return "Ocean Optics spectrometer";
    }

    @Override
    public boolean recognises(Settings settings) {
        return MARKER.matcher(settings.text()).find();
    }

    @Override
    public Pattern start() {
        return MARKER;
    }

    @Override
    public Pattern end() {
        return MARKER;
    }

    @Override
    public List<String> headings(Settings settings, Column abscissa, Column level) {
        String mode = settings.value("XAxis mode").orElse("Wavelengths");
        String axis = switch (mode.toLowerCase(Locale.ROOT).replaceFirst("s$", "")) {
            case "wavelength" -> "Wavelength (nm)";
            case "wavenumber" -> "Wavenumber (1/cm)";
            case "raman shift" -> "Raman shift (1/cm)";
            default -> mode;
        };
        return List.of(axis, "Intensity (counts)");
    }

    /** The slit sets it, and the file does not say which is fitted. */
    @Override
    public Optional<String> resolution(Settings settings) {
        return Optional.empty();
    }
}
