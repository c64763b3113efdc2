package io.subscale.report.solve;

import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import io.subscale.report.Report;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html} for one solve. */
@Component
public final class HtmlWriter implements ResultWriter {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public String description() {
        return "report.html: the summary, maps, line cuts, fluxes and the case on one page";
    }

    @Override
    public void write(Solution solution, Destination destination) throws IOException {
        Report report = new SolveReport(solution, destination.title()).fill();
        if (!destination.caseText().isBlank()) {
            report.heading("Case").listing(destination.caseText());
        }
        destination.write("report.html", report::writeTo);
    }
}
