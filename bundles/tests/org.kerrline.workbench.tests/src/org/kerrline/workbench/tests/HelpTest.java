package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Dialogs.dialog;
import static org.kerrline.workbench.tests.Dialogs.fillIn;
import static org.kerrline.workbench.tests.Dialogs.inDialog;
import static org.kerrline.workbench.tests.Dialogs.labels;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.workspace;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.kerrline.api.Description;
import org.kerrline.cli.Desktop;
import org.kerrline.planner.Catalog;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

class HelpTest extends WindowCase {
    @Test
    void theReferenceOpensAtTheSelectedModelAndIsSearched() {
        openSample("Third-order soliton");
        click(at(element(0), 0.5));
        press(SWT.F1);
        StyledText page = (StyledText) inDialog("Reference page");
        Description model = Catalog.find(workspace().catalog().models(), "gnlse")
                .orElseThrow()
                .description();
        await("the equation", () -> page.getText().contains(model.equation()));
        String text = ask(page::getText);
        model.parameters().forEach(parameter -> assertTrue(text.contains(parameter.explain()), parameter.key()));

        fillIn("Search the reference", "HEIDT photon");
        assertTrue(ask(page::getText).contains("rk4ip-cqe"));
        fillIn("Search the reference", "no such words");
        assertEquals("No page has these words.", ask(page::getText));
        act(() -> page.getShell().close());
    }

    @Test
    void aboutGivesTheVersion() {
        press(SWT.ALT, 'h');
        press('a');
        Version version = FrameworkUtil.getBundle(Desktop.class).getVersion();
        assertTrue(labels(dialog("About"))
                .contains("Kerrline " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro()));
        closeWith("Close");
    }
}
