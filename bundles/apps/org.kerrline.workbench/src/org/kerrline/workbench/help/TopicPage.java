package org.kerrline.workbench.help;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.Typesetting;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.EquationLabel;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** Shows a topic as text that can be selected and copied. */
final class TopicPage {
    private static final int INDENT = 18;

    private final StyledText text;

    TopicPage(Composite parent) {
        text = Controls.named(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "Reference page");
        text.setAlwaysShowScrollBars(false);
        text.setMargins(20, 14, 20, 14);
        text.setFont(Fonts.BODY.get());
        text.setLineSpacing(2);
        text.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(text);
    }

    void show(Optional<Topic> topic) {
        text.setText(topic.isEmpty() ? "No page has these words." : "");
        topic.ifPresent(found -> {
            describe("", found.description());
            found.solutions().forEach(solution -> describe("Exact solution: ", solution));
        });
    }

    private void describe(String kind, Description description) {
        Theme theme = Theme.current();
        append(kind + description.name(), Fonts.HEADING, theme.ink());
        append("    " + description.id() + "\n\n", Fonts.BODY, theme.muted());
        paragraph(description.summary(), theme.ink());
        equation(description.equation());
        paragraph(description.citation(), theme.muted());
        for (Parameter parameter : description.parameters()) {
            append(parameter.label(), Fonts.STRONG, theme.ink());
            append("    " + facts(parameter) + "\n", Fonts.BODY, theme.muted());
            int line = text.getLineCount() - 1;
            append(parameter.explain() + "\n", Fonts.BODY, theme.ink());
            text.setLineIndent(line, 1, INDENT);
            text.setLineWrapIndent(line, 1, INDENT);
        }
        text.append("\n");
    }

    private static String facts(Parameter parameter) {
        String unit = parameter.unit(UnitSystem.PHYSICAL).toString();
        return parameter.key()
                + parameter
                        .defaultText(UnitSystem.PHYSICAL)
                        .map(value -> ", by default " + value)
                        .orElse(unit.isEmpty() ? "" : ", in " + unit)
                + (parameter.isRequired() ? ", required" : "");
    }

    private void paragraph(String content, Color ink) {
        if (!content.isEmpty()) {
            append(content + "\n\n", Fonts.BODY, ink);
        }
    }

    private void equation(String equation) {
        if (!equation.isEmpty()) {
            for (String line : EquationLabel.lines(text, equation, Math.max(300, text.getSize().x - 60))) {
                Typesetting.pieces(line + "\n")
                        .forEach(piece -> append(
                                piece.text(),
                                EquationLabel.font(piece),
                                EquationLabel.rise(piece),
                                Theme.current().accent()));
            }
            text.append("\n");
        }
    }

    private void append(String content, Fonts font, Color ink) {
        append(content, font.get(), 0, ink);
    }

    private void append(String content, Font font, int rise, Color ink) {
        StyleRange style = new StyleRange(text.getCharCount(), content.length(), ink, null);
        style.font = font;
        style.rise = rise;
        text.append(content);
        text.setStyleRange(style);
    }
}
