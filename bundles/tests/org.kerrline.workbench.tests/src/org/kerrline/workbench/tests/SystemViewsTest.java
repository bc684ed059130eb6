package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Dialogs.fillIn;
import static org.kerrline.workbench.tests.Dialogs.inDialog;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.dragToOutput;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.kerrline.link.model.ManagedSoliton;
import org.kerrline.link.model.Node;

/** Designing a link that carries data, from an empty page to its error rate. */
class SystemViewsTest extends WindowCase {
    private static String text(String name) {
        StyledText tables = (StyledText) find(name);
        return ask(tables::getText);
    }

    @Test
    void aLinkIsDesignedFromItsTransmitterToItsErrorRate() {
        press(SWT.MOD1, 'n');
        dragToOutput("Transmitter");
        enter("transmitter.symbols", "128");
        assertTrue(lookUp("transmitter.rollOff").isEmpty());

        press(SWT.MOD1, 'm');
        fillIn("map.residual", "5000");
        assertFalse(ask(inDialog("OK")::isEnabled));
        fillIn("map.residual", "40");
        fillIn("map.spans", "3");
        fillIn("map.final", "120");
        closeWith("OK");
        await("the map", () -> document().link().getElements().size() == 1);
        showTab("Budget");
        awaitText("Budget tables", "Residual");
        assertEquals(
                120,
                ask(() -> document()
                                .budget()
                                .map(budget ->
                                        1e3 * budget.dispersion(budget.end().gdd(), 0)))
                        .orElseThrow(),
                0.1);

        press(SWT.F5);
        awaitResult();
        showTab("Receiver");
        awaitText("Receiver tables", "below 0.023 (95%)");
        assertEquals("", figure("Eye").note());

        showTab("Along");
        find("RMS bandwidth");
        assertTrue(lookUp("Width").isEmpty());
        showTab("Receiver");
        act(() -> document().history().undo());
        assertEquals(List.of(), ask(() -> List.copyOf(document().link().getElements())));
        assertEquals(List.of(), ask(() -> List.copyOf(document().link().getFibers())));
        await("the caveat", () -> figure("Eye").note().equals("Out of date"));
        assertTrue(text("Receiver tables").startsWith("Out of date"));
    }

    @Test
    void aMapsSolitonBecomesTheSource() {
        openSample("Dispersion-managed link");
        showTab("Managed soliton");
        click(within(find("Use a managed soliton as the source"), 0.3, 0.5));
        awaitText("Soliton tables", "Energy at launch\t100 fJ");
        assertInstanceOf(
                ManagedSoliton.class, ask(() -> document().link().getSources().getFirst()));
        assertTrue(figure("Chirp C").lines().getLast().curve().peak() > 0.1);
    }

    /** An accuracy of 0.02 dB takes the whole field, which is slow on any machine. */
    @Test
    void anEditShowsAPreviewAndThenTheRealResult() {
        Window.reset(1366, 768, true);
        openSample("10 Gb/s managed WDM link");
        showTab("Receiver");
        Node transmitter = ask(() -> document().link().getSources().getFirst());
        act(() -> document()
                .history()
                .execute(document().edits().set(document().link().getSolver(), "accuracy", "0.02 dB")));
        awaitResult();
        act(() -> document().history().execute(document().edits().set(transmitter, "power", "2 dBm")));
        await("the preview", () -> document().runs().caveat().equals("Rough preview"));
        assertTrue(ask(() -> document().runs().isRunning()));
        assertTrue(awaitResult().errors().decibels().orElseThrow() <= 0.02);
        await("the real eye", () -> figure("Eye, channel 2").note().isEmpty());
    }
}
