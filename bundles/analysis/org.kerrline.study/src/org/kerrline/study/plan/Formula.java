package org.kerrline.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/** How one setting follows the variables: Σ (factor · variable + offset). A level such as dBm counts by its decibels. */
record Formula(Target target, Unit declared, List<Term> terms) {
    /** @param variable the index of a variable */
    record Term(int variable, Optional<Quantity> factor, Optional<Quantity> offset) {
        boolean isPlain() {
            return factor.isEmpty() && offset.isEmpty();
        }
    }

    Formula plus(Term term) {
        return new Formula(
                target, declared, Stream.concat(terms.stream(), Stream.of(term)).toList());
    }

    /**
     * @param values of all variables
     * @throws IllegalArgumentException with the reason, if the units do not go together
     */
    String text(List<String> values) {
        if (terms.size() == 1 && terms.getFirst().isPlain()) {
            return values.get(terms.getFirst().variable());
        }
        if (!target.isNumeric()) {
            throw new IllegalArgumentException("It takes a word, which cannot be scaled or added to.");
        }
        List<Quantity> given = new ArrayList<>();
        List<Quantity> parts = new ArrayList<>();
        for (Term term : terms) {
            Quantity value = Quantity.parse(values.get(term.variable()));
            term.offset().ifPresent(given::add);
            given.add(value);
            term.offset().map(Formula::plain).ifPresent(parts::add);
            parts.add(term.factor()
                    .map(factor -> product(plain(factor), plain(value)))
                    .orElse(plain(value)));
        }
        List<String> levels = given.stream()
                .map(Quantity::unit)
                .filter(Unit::isLevel)
                .map(Unit::toString)
                .distinct()
                .toList();
        if (levels.size() > 1) {
            throw new IllegalArgumentException("It mixes dBm and dBW. Use one of them.");
        }
        boolean isLevel = !levels.isEmpty() && declared.accepts(Unit.of(levels.getFirst()));
        Unit unit = isLevel ? Amounts.DECIBEL : declared.isLevel() ? Unit.of("mW") : declared;
        double sum = 0;
        for (Quantity part : parts) {
            if (!unit.accepts(part.unit())) {
                throw new IllegalArgumentException("\"" + part + "\" does not convert to "
                        + (unit.toString().isEmpty() ? "a plain number" : unit)
                        + ". Give the factor and the offset units that do.");
            }
            sum += unit.fromSi(part.si());
        }
        double size = parts.stream()
                .mapToDouble(part -> Math.abs(unit.fromSi(part.si())))
                .sum();
        return new Quantity(Math.abs(sum) < 1e-14 * size ? 0 : sum, isLevel ? Unit.of(levels.getFirst()) : unit)
                .toString();
    }

    private static Quantity plain(Quantity quantity) {
        return quantity.unit().isLevel() ? new Quantity(quantity.number(), Amounts.DECIBEL) : quantity;
    }

    private static Quantity product(Quantity a, Quantity b) {
        Unit unit = a.hasUnit() && b.hasUnit()
                ? Unit.of("(" + a.unit() + ") (" + b.unit() + ")")
                : a.hasUnit() ? a.unit() : b.unit();
        return new Quantity(a.number() * b.number(), unit);
    }
}
