package org.kerrline.workbench.base.look;

import java.util.Map;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;

/** The system font in a few sizes. JFace's registry owns them, and disposes of them with the display. */
public enum Fonts {
    /** For a blank text that only keeps a little room. */
    SPACER(1, SWT.NORMAL),
    SMALL(8, SWT.NORMAL),
    BODY(9, SWT.NORMAL),
    STRONG(9, SWT.BOLD),
    HEADING(11, SWT.BOLD),
    TITLE(20, SWT.BOLD),
    /** These three have serifs, for equations. */
    MATH(10, SWT.NORMAL),
    MATH_VARIABLE(10, SWT.ITALIC),
    MATH_SCRIPT(7, SWT.NORMAL);

    /** macOS counts 72 pixels to the inch where the others count 96. */
    private static final double POINT = "cocoa".equals(SWT.getPlatform()) ? 96.0 / 72 : 1;

    private static final String SERIF =
            Map.of("win32", "Cambria", "cocoa", "Times New Roman").getOrDefault(SWT.getPlatform(), "serif");

    private final int size;
    private final int style;

    Fonts(int size, int style) {
        this.size = size;
        this.style = style;
    }

    public Font get() {
        FontRegistry registry = JFaceResources.getFontRegistry();
        String key = Fonts.class.getName() + name();
        if (!registry.hasValueFor(key)) {
            String face = compareTo(MATH) >= 0
                    ? SERIF
                    : Display.getCurrent().getSystemFont().getFontData()[0].getName();
            registry.put(key, new FontData[] {new FontData(face, (int) Math.round(size * POINT), style)});
        }
        return registry.get(key);
    }
}
