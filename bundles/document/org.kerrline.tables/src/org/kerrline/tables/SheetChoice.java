package org.kerrline.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among the sheets of a workbook, or the tables of a text: the one that is named, or else the only one that suits. */
final class SheetChoice {

    private SheetChoice() {}

    static Layout layout(FileReference reference, DataFile file, Purpose purpose, OptionalDouble wavelength) {
        Function<DataFile, Layout> find = table -> new ColumnFinder(reference, table, purpose, wavelength).find();
        List<DataFile.Sheet> sheets = file.sheets();
        Optional<String> stated = reference.option(FileReference.SHEET);
        if (sheets.isEmpty()) {
            return stated.isEmpty()
                    ? find.apply(file)
                    : find.apply(file).asking("it has no sheets.", "Remove \"sheet\".");
        }
        if (stated.isPresent()) {
            Optional<DataFile.Sheet> sheet = named(sheets, stated.get());
            String fault = sheet.map(SheetChoice::fault)
                    .orElse("it has no sheet " + DataFile.quote(stated.get()) + ". It has " + list(sheets) + ".");
            return sheet.flatMap(DataFile.Sheet::table)
                    .map(find)
                    .orElseGet(() -> find.apply(file).asking(fault, ""));
        }
        Map<DataFile.Sheet, Layout> layouts = new LinkedHashMap<>();
        sheets.forEach(sheet -> sheet.table().ifPresent(table -> layouts.put(sheet, find.apply(table))));
        int best =
                layouts.values().stream().mapToInt(Suitability::evidence).max().orElseThrow();
        layouts.values().removeIf(layout -> Suitability.evidence(layout) < best);
        Layout first = layouts.values().iterator().next();
        String example = "Name the sheet after the file's name, as in \""
                + reference.with(
                        FileReference.SHEET, layouts.keySet().iterator().next().key(sheets)) + "\".";
        if (layouts.size() > 1 && best > 0) {
            return first.asking(
                    "the sheet could be " + list(List.copyOf(layouts.keySet())) + ". Which is it?", example);
        }
        // A sheet with a mistyped number may be the very one that is meant.
        return sheets.stream()
                .filter(sheet -> !sheet.fault().isEmpty())
                .findFirst()
                .map(sheet -> first.asking(fault(sheet), "Or is another meant? " + example))
                .orElse(first);
    }

    private static Optional<DataFile.Sheet> named(List<DataFile.Sheet> sheets, String name) {
        Stream<DataFile.Sheet> numbered = IntStream.range(0, sheets.size())
                .filter(k -> name.equals(Integer.toString(k + 1)))
                .mapToObj(sheets::get);
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(name)), numbered)
                .findFirst();
    }

    private static String fault(DataFile.Sheet sheet) {
        return "in sheet " + DataFile.quote(sheet.name()) + ", "
                + (sheet.fault().isEmpty() ? "there are no rows of numbers. Choose another." : sheet.fault());
    }

    private static String list(List<DataFile.Sheet> sheets) {
        return sheets.stream()
                .limit(12)
                .map(sheet -> DataFile.quote(sheet.name()))
                .collect(Collectors.joining(" or "));
    }
}
