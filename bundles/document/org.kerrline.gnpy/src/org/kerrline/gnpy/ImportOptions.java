package org.kerrline.gnpy;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What to import a path with.
 *
 * @param channels how many of them a run takes
 * @param spectrum GNPy's file of the channels, in place of the equipment's "SI"
 * @param simulation GNPy's file of simulation parameters, which says whether Raman scattering is on
 */
public record ImportOptions(Path equipment, int channels, Optional<Path> spectrum, Optional<Path> simulation) {
    public ImportOptions(Path equipment, int channels) {
        this(equipment, channels, Optional.empty(), Optional.empty());
    }
}
