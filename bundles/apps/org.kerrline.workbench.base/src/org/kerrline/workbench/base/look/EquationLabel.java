package org.kerrline.workbench.base.look;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kerrline.figures.Typesetting;

/** An equation, typeset to the width that it is given. */
public final class EquationLabel extends Canvas {
    private static final int LINE = 20;

    private final String equation;

    public EquationLabel(Composite parent, String equation) {
        // A grid asks a control that wraps for its height again, once its width is known.
        super(parent, SWT.WRAP);
        this.equation = equation;
        Controls.named(this, equation);
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    public static Font font(Typesetting.Piece piece) {
        return switch (piece.style()) {
            case UPRIGHT -> Fonts.MATH.get();
            case ITALIC -> Fonts.MATH_VARIABLE.get();
            case SUPERSCRIPT, SUBSCRIPT -> Fonts.MATH_SCRIPT.get();
        };
    }

    /** Above the baseline, in pixels. */
    public static int rise(Typesetting.Piece piece) {
        return piece.style() == Typesetting.Style.SUPERSCRIPT
                ? 5
                : piece.style() == Typesetting.Style.SUBSCRIPT ? -3 : 0;
    }

    /** The lines of an equation on a control. */
    public static List<String> lines(Control control, String equation, int width) {
        TextLayout layout = new TextLayout(control.getDisplay());
        List<String> lines =
                Typesetting.lines(equation, line -> set(layout, line).getBounds().width <= width);
        layout.dispose();
        return lines;
    }

    private static TextLayout set(TextLayout layout, String line) {
        List<Typesetting.Piece> pieces = Typesetting.pieces(line);
        layout.setText("");
        layout.setText(pieces.stream().map(Typesetting.Piece::text).collect(Collectors.joining()));
        int start = 0;
        for (Typesetting.Piece piece : pieces) {
            TextStyle style = new TextStyle(font(piece), null, null);
            style.rise = rise(piece);
            layout.setStyle(style, start, start + piece.text().length() - 1);
            start += piece.text().length();
        }
        return layout;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? Short.MAX_VALUE : widthHint;
        return new Point(
                Math.max(0, widthHint), LINE * lines(this, equation, width).size() + 4);
    }

    private void paint(GC gc) {
        TextLayout layout = new TextLayout(getDisplay());
        gc.setForeground(Theme.current().accent());
        int baseline = LINE - 4;
        for (String line : lines(this, equation, getSize().x)) {
            set(layout, line).draw(gc, 0, baseline - layout.getLineMetrics(0).getAscent());
            baseline += LINE;
        }
        layout.dispose();
    }
}
