package org.kerrline.reports;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.design.reception.Measurement;

/** Writes what was sent and what came to the decision, as CSV with a row for each symbol. */
final class SymbolTable {
    private SymbolTable() {}

    /** A photodiode has the level's number from 0 as what was sent, and its sample in watts as the real part of what it received. */
    static void write(List<Measurement> channels, OutputStream bytes) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        out.write(
                "Channel,Polarisation,Symbol,Sent real part,Sent imaginary part,Received real part,Received imaginary part\r\n");
        for (Measurement channel : channels) {
            if (channel.detection().isPresent()) {
                Field sent = channel.detection().get().sent();
                Field received = channel.detection().get().symbols();
                for (int p = 0; p < sent.components(); p++) {
                    for (int n = 0; n < sent.points(); n++) {
                        Complex from = sent.component(p).get(n);
                        Complex to = received.component(p).get(n);
                        out.write((channel.index() + 1) + "," + (p + 1) + "," + n + "," + from.re() + "," + from.im()
                                + "," + to.re() + "," + to.im() + "\r\n");
                    }
                }
            }
        }
        out.flush();
    }
}
