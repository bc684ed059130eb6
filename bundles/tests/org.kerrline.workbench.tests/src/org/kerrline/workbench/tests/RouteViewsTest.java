package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitIdle;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.type;
import static org.kerrline.workbench.tests.Window.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.kerrline.link.LinkWriter;

class RouteViewsTest extends WindowCase {
    private static void awaitVerdict(String part) {
        await(
                part,
                () -> lookUp("Handover")
                        .filter(text -> ((StyledText) text).getText().contains(part))
                        .isPresent());
    }

    private static String link() {
        return ask(() -> LinkWriter.write(document().link()));
    }

    private static void enterCell(int row, int column, String text) {
        Table table = (Table) find("Route table");
        awaitIdle();
        click(ask(() -> {
            table.showItem(table.getItem(row));
            Rectangle cell = table.getItem(row).getBounds(column);
            return table.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        }));
        await("the cell's editor", () -> table.getDisplay().getFocusControl() instanceof org.eclipse.swt.widgets.Text);
        press(SWT.MOD1, 'a');
        type(text);
        press(SWT.CR);
    }

    @Test
    void theTutorialLeadsFromASpreadsheetToTheReport() throws IOException {
        Tutorials.importTheRoute();
        awaitVerdict("below the least received power");
        Tutorials.designTheRoute();
        String designed = link();
        act(() -> document().history().undo());
        assertTrue(ask(() -> document().link().getParts().isEmpty()));
        act(() -> document().history().redo());
        assertEquals(designed, link());

        showTab("Route");
        awaitVerdict("passes");
        enterCell(4, 4, "30");
        awaitVerdict("fails");
        assertTrue(link().contains("length=\"104.5 km\" loss=\"30 dB\""), link());
        assertTrue(ask(() -> document().problems().stream()
                .anyMatch(problem -> problem.message().startsWith("At Capital"))));
        act(() -> document().history().undo());
        awaitVerdict("passes");

        Path page = folder.resolve("route.html");
        await("the report", () -> lookUp("Report…").filter(Control::isEnabled).isPresent());
        FileDialogs.answer(() -> click(within(find("Report…"), 0.5, 0.5)), page);
        await("the page", () -> Files.exists(page));
        focusWindow();
        assertTrue(Files.readString(page).matches("(?s).*passes.*Junction.*Bill of materials.*10G NRZ.*"));
    }
}
