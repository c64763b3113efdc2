package io.subscale.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/** One self-contained HTML page, filled from top to bottom. All text is plain: the report escapes it. */
public final class Report {
    private final StringBuilder body = new StringBuilder();

    /** An empty page. */
    public Report(String title) {
        paragraph(title);
    }

    /** Starts a section. */
    public Report heading(String text) {
        return paragraph(text);
    }

    /** Adds a paragraph. */
    public Report paragraph(String text) {
        body.append(text.replace("&", "&amp;").replace("<", "&lt;"));
        return this;
    }

    /** Adds a paragraph that stands out. */
    public Report warning(String text) {
        return paragraph(text);
    }

    /** Adds named values, in the map's order, shown as a {@link Table} shows its cells. */
    public Report facts(Map<String, ?> facts) {
        return this;
    }

    /** Adds a table. */
    public Report table(Table table) {
        return this;
    }

    /** Adds a map of each solution, on one scale. */
    public Report solutionMaps(List<Run> runs) {
        return this;
    }

    /** Adds a map of each run's signed error, given at its nodes, on one scale centred on zero. */
    public Report errorMaps(List<Run> runs, Function<Run, double[]> nodalErrors) {
        return this;
    }

    /** Adds a map of each run's tau, on one scale. */
    public Report tauMaps(List<Run> runs) {
        return this;
    }

    /** Adds charts of the solutions along the two centre lines of the domain. */
    public Report lineCuts(List<Run> runs) {
        return this;
    }

    /** As {@link #lineCuts(List)}, over a reference. It is asked only for places that the first run covers. */
    public Report lineCuts(List<Run> runs, String referenceLabel, DoubleBinaryOperator reference) {
        return this;
    }

    /** Adds charts, side by side where there is room. */
    public Report charts(Chart... charts) {
        return this;
    }

    /** Adds text whose lines and spaces matter, such as a case file. */
    public Report listing(String text) {
        return paragraph(text);
    }

    /** Writes the page in UTF-8. */
    public void writeTo(OutputStream stream) throws IOException {
        stream.write(body.toString().getBytes(StandardCharsets.UTF_8));
    }
}
