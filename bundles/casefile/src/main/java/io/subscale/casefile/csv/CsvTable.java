package io.subscale.casefile.csv;

import io.subscale.api.InputException;
import io.subscale.casefile.text.Quotation;
import io.subscale.casefile.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of samples with columns x and y. Only the columns that are asked for need hold numbers. */
public final class CsvTable {
    private static final int MOST_MEGABYTES = 1000;

    /** The text, its numbers and their triangles take up to so many times the size of the file. */
    private static final int GROWTH = 12;

    private static final int BLOCK = 1 << 14;
    private static final String SAY_WHICH = "Add decimal = \".\" or decimal = \",\" beside the file's name.";

    private final String file;
    private final String text;
    private final String decimal;
    private final Header header;

    /** Where each row of numbers starts. */
    private final int[] rows;

    /**
     * Reads a table.
     *
     * @param decimal its decimal mark; empty to tell it from the numbers
     */
    public CsvTable(Path path, String decimal) {
        this.file = path.toString();
        this.decimal = decimal;
        long room = (Runtime.getRuntime().maxMemory() / GROWTH) >> 20;
        text = TextFile.read(path, (int) Math.min(MOST_MEGABYTES, room)).text();
        header = Header.find(text, file);
        rows = findRows();
        if (rows.length == 0) {
            throw new InputException(file, "there are no samples under the header", "Export the data again.");
        }
    }

    public String file() {
        return file;
    }

    /** The file and line of a sample. */
    public String place(int row) {
        return placeOf(rows[row]);
    }

    /** The names of the columns, but for those of x and y. */
    public List<String> names() {
        List<String> names = new ArrayList<>(header.names());
        names.removeAll(
                List.of("", header.names().get(header.x()), header.names().get(header.y())));
        return names.stream().distinct().toList();
    }

    public double[] x() {
        return column(header.names().get(header.x()));
    }

    public double[] y() {
        return column(header.names().get(header.y()));
    }

    public double[] column(String name) {
        int column = header.names().indexOf(name);
        if (column != header.names().lastIndexOf(name)) {
            throw new InputException(
                    placeOf(header.end() - 1), "two columns are named " + Quotation.of(name), "Rename one of them.");
        }
        char mark = decimal.isEmpty() ? findMark(column) : decimal.charAt(0);
        double[] values = new double[rows.length];
        IntStream.range(0, (rows.length + BLOCK - 1) / BLOCK).parallel().forEach(block -> {
            Cells cells = cells();
            for (int row = block * BLOCK; row < Math.min(rows.length, (block + 1) * BLOCK); row++) {
                String cell = cells.cell(rows[row], column);
                values[row] = isInDoubt(cell, mark) ? Double.NaN : Numerals.parse(cell, mark);
            }
        });
        for (int row = 0; row < rows.length; row++) {
            if (!Double.isFinite(values[row])) {
                throw notNumber(row, column, mark);
            }
        }
        return values;
    }

    private int[] findRows() {
        Cells cells = cells();
        int[] found = new int[1024];
        int count = 0;
        int offset = header.end();
        while (offset < text.length()) {
            if (isComment(offset)) {
                int newline = text.indexOf('\n', offset);
                offset = newline < 0 ? text.length() : newline + 1;
                continue;
            }
            if (width(cells, offset) > 0 && !(count == 0 && isUnits(offset)) && !repeatsHeader(offset)) {
                found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                found[count++] = offset;
            }
            offset = cells.position();
        }
        return Arrays.copyOf(found, count);
    }

    /** A spreadsheet's errors, such as #N/A, start with the same sign, and must not pass for comments. */
    private boolean isComment(int offset) {
        boolean marked = text.charAt(offset) == '#' || text.charAt(offset) == '%';
        return marked && !cells().cell(offset, 0).matches("#N/A|#NV|#+#|#[A-Z/0]+[!?]");
    }

    /** The number of cells up to the last that is filled. */
    private int width(Cells cells, int offset) {
        int width = 0;
        cells.startRow(offset);
        for (int count = 1; cells.next(); count++) {
            width = cells.isEmpty() ? width : count;
        }
        int wanted = header.names().size();
        if (cells.unclosed()) {
            throw new InputException(placeOf(offset), "a quote is never closed", "Close it, or remove it.");
        }
        if (width > wanted || (header.separator() == Cells.BLANKS && width > 0 && width < wanted)) {
            throw new InputException(
                    placeOf(offset),
                    "the row has " + width + " cells, but the header has " + wanted,
                    header.separator() == ','
                            ? "Name every column. Decimal commas need semicolons between the cells."
                            : "Name every column, and fill every cell.");
        }
        return width;
    }

    /** Under the names there may be a row of units, in which no cell is a number. */
    private boolean isUnits(int offset) {
        return cells().row(offset).stream().noneMatch(cell -> cell.matches("[-+−]?[.,]?[0-9][-+0-9.,eEdD]*"));
    }

    /** Files that were joined end to end have the header again. */
    private boolean repeatsHeader(int offset) {
        char first = text.charAt(offset);
        return !Character.isDigit(first) && first != '-' && cells().row(offset).equals(header.names());
    }

    /** The mark of the first number that shows one, in a column or beside it; else the one that goes with the separator. */
    private char findMark(int column) {
        Cells cells = cells();
        for (int shown : new int[] {column, header.x(), header.y()}) {
            for (int row : rows) {
                char mark = Numerals.mark(cells.cell(row, shown));
                if (mark != Numerals.UNKNOWN) {
                    return mark;
                }
            }
        }
        return header.separator() == ';' ? ',' : '.';
    }

    /** Among decimal commas, 1.234 may have its digits grouped or may have been pasted from elsewhere. */
    private boolean isInDoubt(String cell, char mark) {
        return decimal.isEmpty() && cell.indexOf(mark == '.' ? ',' : '.') >= 0 && Numerals.isAmbiguous(cell);
    }

    private InputException notNumber(int row, int column, char mark) {
        String cell = cells().cell(rows[row], column);
        String where = " in column " + Quotation.of(header.names().get(column));
        if (cell.isEmpty()) {
            return new InputException(place(row), "the cell" + where + " is empty", "Fill it, or delete the row.");
        }
        String what = Quotation.of(cell) + where;
        if (isInDoubt(cell, mark)) {
            String values = cell.replace(',', '.') + " or " + cell.replaceAll("[.,]", "");
            return new InputException(place(row), what + " is ambiguous: it may be " + values, SAY_WHICH);
        }
        if (Double.isFinite(Numerals.parse(cell, mark == '.' ? ',' : '.'))) {
            return new InputException(
                    place(row),
                    what + " does not have the decimal mark \"" + mark + "\" of the other numbers",
                    "Use one decimal mark throughout.");
        }
        return new InputException(place(row), what + " is not a finite number", "Correct it, or delete the row.");
    }

    private String placeOf(int offset) {
        return file + ":"
                + (1 + text.chars().limit(offset).filter(c -> c == '\n').count());
    }

    private Cells cells() {
        return new Cells(text, header.separator());
    }
}
