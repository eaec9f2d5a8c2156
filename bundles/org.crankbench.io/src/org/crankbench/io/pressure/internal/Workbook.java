package org.crankbench.io.pressure.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crankbench.io.internal.LimitExceededException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** An xlsx file, whose sheets are streamed. The library's unchecked failures on damaged files become checked here. */
final class Workbook implements Closeable {
    private static final int MAX_COLUMNS = 16_384;

    private final ReadableWorkbook book;

    Workbook(Path file) throws IOException {
        ArchiveGuard.check(file, NumberLimit.OF_HEAP);
        try {
            book = new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /**
     * Tells a workbook from text by its first bytes, whatever its name.
     *
     * @throws IOException for the old binary format and for encrypted workbooks
     */
    static boolean isWorkbook(Path file) throws IOException {
        final int signatureLength = 8;
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = Arrays.copyOf(in.readNBytes(signatureLength), signatureLength);
        }
        if (ReadableWorkbook.isOLE2Header(start)) {
            throw new IOException("it is an old .xls workbook or has a password; save it as plain .xlsx or as CSV");
        }
        return ReadableWorkbook.isOOXMLZipHeader(start);
    }

    List<String> sheets() {
        return book.getSheets()
                .map(sheet -> Objects.toString(sheet.getName(), ""))
                .toList();
    }

    Rows open(int sheet) throws IOException {
        try {
            return new SheetRows(book.getSheet(sheet).orElseThrow().openStream());
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private static IOException damaged(RuntimeException cause) {
        return new IOException("the workbook is damaged; open it in a spreadsheet and save it again", cause);
    }

    private static final class SheetRows implements Rows {
        private final Stream<org.dhatim.fastexcel.reader.Row> stream;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

        SheetRows(Stream<org.dhatim.fastexcel.reader.Row> stream) {
            this.stream = stream;
            this.rows = stream.iterator();
        }

        @Override
        public Row next() throws IOException {
            try {
                while (rows.hasNext()) {
                    Row row = convert(rows.next());
                    if (!row.cells().isEmpty()) {
                        return row;
                    }
                }
                return null;
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }

        @Override
        public void close() {
            stream.close();
        }

        private static Row convert(org.dhatim.fastexcel.reader.Row source) throws IOException {
            if (source.getCellCount() > MAX_COLUMNS) {
                throw new LimitExceededException("a row has more than 16,384 cells");
            }
            List<String> cells = new ArrayList<>(source.getCellCount());
            BitSet typed = new BitSet();
            for (Cell cell : source) {
                Object value = cell == null ? null : cell.getValue();
                typed.set(cells.size(), value instanceof BigDecimal);
                cells.add(value == null ? "" : Row.clean(value.toString()));
            }
            return new Row(source.getRowNum(), Row.trimmed(cells), typed, false);
        }
    }
}
