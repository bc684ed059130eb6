package org.kerrline.figures;

import java.util.List;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.Field;

/**
 * How results are drawn.
 *
 * @param range how many decibels below the peak a logarithmic scale shows
 * @param component the one to show, from 0, or {@link #ALL}
 */
public record View(
        boolean timeInDecibels,
        boolean spectrumInDecibels,
        int range,
        SpectralAxis axis,
        int component,
        ColourMap colours,
        Presentation presentation) {
    public static final int ALL = -1;
    public static final View DEFAULT =
            new View(false, true, 40, SpectralAxis.WAVELENGTH, ALL, ColourMap.MAGMA, Presentation.USUAL);

    public View withColours(ColourMap map) {
        return new View(timeInDecibels, spectrumInDecibels, range, axis, component, map, presentation);
    }

    public View with(Presentation other) {
        return new View(timeInDecibels, spectrumInDecibels, range, axis, component, colours, other);
    }

    View withTimeInDecibels() {
        return new View(true, spectrumInDecibels, range, axis, component, colours, presentation);
    }

    /** The part of a field that is shown. A component that it lacks is dark. */
    Field select(Field field) {
        if (component == ALL) {
            return field;
        }
        return component < field.components()
                ? new Field(List.of(field.component(component)))
                : new Field(1, field.points());
    }
}
