package org.kerrline.api.element;

import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;

/** Applies a transfer function. */
record LinearTransfer(Response function) implements Transfer {
    @Override
    public void apply(Field field, Passage passage) {
        FourierTransform transform = passage.transform();
        double[] omegas = transform.omegas(passage.grid());
        transform.toSpectrum(field, field);
        for (int bin = 0; bin < omegas.length; bin++) {
            Complex factor = Complex.polar(Math.sqrt(function.gain(omegas[bin])), function.phase(omegas[bin]));
            for (int c = 0; c < field.components(); c++) {
                ComplexArray spectrum = field.component(c);
                spectrum.set(bin, spectrum.get(bin).times(factor));
            }
        }
        transform.toTime(field, field);
    }

    @Override
    public Optional<Response> response() {
        return Optional.of(function);
    }
}
