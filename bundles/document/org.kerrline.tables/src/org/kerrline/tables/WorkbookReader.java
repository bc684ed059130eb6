package org.kerrline.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads an XLSX workbook. Each sheet becomes a text with tabs, a line for each row, and is then read as any text is. */
final class WorkbookReader {

    /** The most that a sheet can have. */
    private static final int MAX_ROWS = 1 << 20;

    /** A text may be shared by any number of cells, so only the start of it is kept. */
    private static final int LONGEST_CELL = 200;

    private long cells;
    private long characters;

    private WorkbookReader() {}

    static DataFile read(Path file, DataFile.DecimalMark mark) throws IOException {
        List<DataFile.Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> text : new WorkbookReader().texts(file).entrySet()) {
            String name = text.getKey();
            try {
                DataFile table = TextFormats.read(text.getValue(), "", mark);
                List<DataFile> tables = table.sheets().isEmpty()
                        ? List.of(table)
                        : table.sheets().stream()
                                .flatMap(sheet -> sheet.table().stream())
                                .toList();
                for (int k = 0; k < tables.size(); k++) {
                    String part = tables.size() == 1 ? name : name + " " + (k + 1);
                    sheets.add(new DataFile.Sheet(
                            part,
                            Optional.of(tables.get(k).withFormat("sheet " + DataFile.quote(part) + " of a workbook")),
                            ""));
                }
            } catch (DialectTrial.NoNumbers none) {
                sheets.add(new DataFile.Sheet(name, Optional.empty(), ""));
            } catch (IOException fault) {
                sheets.add(new DataFile.Sheet(name, Optional.empty(), String.valueOf(fault.getMessage())));
            }
        }
        return DataFile.of(sheets);
    }

    /** The text of each sheet, by its name. */
    static Map<String, String> sheets(Path file) throws IOException {
        Archive.requireWorkbook(file);
        return new WorkbookReader().texts(file);
    }

    private Map<String, String> texts(Path file) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = open(file)) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (texts.size() == DataFile.MAX_SHEETS) {
                    throw DataFile.tooManySheets();
                }
                try (Stream<Row> rows = rows(sheet)) {
                    texts.put(sheet.getName(), text(rows.iterator()));
                }
            }
        } catch (RuntimeException broken) {
            throw ArrayColumns.damaged("XLSX");
        }
        return texts;
    }

    /** With the formats of its cells, which tell a percentage. */
    private static ReadableWorkbook open(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException noStyles) {
            return openWithoutFormats(file);
        }
    }

    private static ReadableWorkbook openWithoutFormats(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
        } catch (IOException broken) {
            throw ArrayColumns.damaged("XLSX");
        }
    }

    private static Stream<Row> rows(Sheet sheet) throws IOException {
        try {
            return sheet.openStream();
        } catch (IOException broken) {
            throw ArrayColumns.damaged("XLSX");
        }
    }

    private String text(Iterator<Row> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        while (rows.hasNext()) {
            Row row = rows.next();
            int start = text.length();
            int skipped = Math.max(0, Math.min(row.getRowNum(), MAX_ROWS) - line);
            String values = IntStream.range(0, row.getCellCount())
                    .mapToObj(k ->
                            row.getOptionalCell(k).map(WorkbookReader::text).orElse(""))
                    .collect(Collectors.joining("\t"));
            text.repeat('\n', skipped).append(values.stripTrailing()).append('\n');
            line += skipped + 1;
            cells += Math.max(1, row.getCellCount());
            characters += text.length() - start;
            if (cells > DataFile.MAX_NUMBERS) {
                throw DataFile.tooManyNumbers();
            }
            DataFile.requireWithinLimit("as text it has ", characters);
        }
        return text.toString();
    }

    /** A number has all its digits, however few are shown. A formula has the value that was saved with it. */
    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            boolean percent = String.valueOf(cell.getDataFormatString()).matches("[^\"\\\\]*%");
            return (percent ? number.scaleByPowerOfTen(2) : number).toString();
        }
        String text = cell.getText();
        return text.substring(0, Math.min(text.length(), LONGEST_CELL)).replaceAll("[\\t\\v\"]", " ");
    }
}
