package io.subscale.report;

import io.subscale.library.plot.Notation;
import java.util.List;
import java.util.stream.IntStream;

/** A table as HTML. Columns of numbers are set flush right. */
final class TableMarkup {
    /** A column with a number smaller than this is easier to compare with exponents throughout. */
    private static final double SMALL = 0.01;

    private final Table table;
    private final List<String> styles;
    private final List<Boolean> scientific;
    private final double[] least;

    TableMarkup(Table table) {
        this.table = table;
        int columns = table.header.size();
        this.styles = IntStream.range(0, columns).mapToObj(this::style).toList();
        this.scientific =
                IntStream.range(0, columns).mapToObj(this::hasSmallNumber).toList();
        this.least = IntStream.range(0, columns).mapToDouble(this::least).toArray();
    }

    private String style(int column) {
        return table.rows.stream().anyMatch(row -> row.get(column) instanceof Number) ? "number" : "";
    }

    private boolean hasSmallNumber(int column) {
        return table.rows.stream()
                .mapToDouble(row -> Math.abs(value(row.get(column))))
                .anyMatch(size -> size > 0 && size < SMALL);
    }

    private String text(Object cell, int column) {
        return cell instanceof Double number && scientific.get(column)
                ? Notation.scientific(number, Html.DIGITS)
                : Html.display(cell);
    }

    private double least(int column) {
        return table.rows.stream()
                .mapToDouble(row -> value(row.get(column)))
                .filter(value -> table.contested.contains(column) && Double.isFinite(value))
                .min()
                .orElse(Double.NaN);
    }

    private static double value(Object cell) {
        return cell instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    void addTo(Html html) {
        html.raw("<div class=\"table\" tabindex=\"0\"><table><thead><tr>\n");
        for (int column = 0; column < styles.size(); column++) {
            html.element("th", styles.get(column), table.header.get(column));
        }
        html.raw("</tr></thead><tbody>\n");
        for (List<Object> row : table.rows) {
            html.raw("<tr>");
            for (int column = 0; column < styles.size(); column++) {
                Object cell = row.get(column);
                String style = value(cell) == least[column] ? "number best" : styles.get(column);
                html.element("td", style, text(cell, column));
            }
            html.raw("</tr>\n");
        }
        html.raw("</tbody></table></div>\n");
    }
}
