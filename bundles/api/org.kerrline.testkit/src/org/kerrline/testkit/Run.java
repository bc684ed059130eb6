package org.kerrline.testkit;

import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.Stepper;

/** What a stepper made of a span. */
record Run(Field output, long steps) {
    static Run of(Stepper stepper, Field input, double length) {
        stepper.start(input, length);
        long steps = 0;
        for (double z = 0; z < length; steps++) {
            double next = stepper.step();
            Check.require(next > z && next <= length, "A step does not end between its start and the end of the span");
            z = next;
        }
        Field output = input.blank();
        stepper.fieldAt(length, output);
        return new Run(output, steps);
    }
}
