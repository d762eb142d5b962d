package org.soilcheck.app.report.html;

import org.soilcheck.app.report.document.Page;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.model.RecordSheet;

/** The parts of a report, which HTML and PDF share. */
public final class Pages {
    /** The verdicts, what to do next, what they rest on, and the signatures. */
    public record Front(Overview overview) {}

    /**
     * One record's sheet.
     *
     * @param all whether to word every finding in full
     * @param drawn false to leave an empty box for the figure
     */
    public record Sheet(RecordSheet sheet, boolean all, boolean drawn) {}

    /** A document's page, in a size of type. */
    public record Sized(Page page, double type, boolean drawn) {}

    private Pages() {}

    public static String page(Page page, double type, boolean drawn) {
        return Templates.render("report/page", new Sized(page, type, drawn));
    }

    public static String front(Overview overview) {
        return Templates.render("report/front", new Front(overview));
    }

    public static String sheet(RecordSheet sheet, boolean all, boolean drawn) {
        return Templates.render("report/sheet", new Sheet(sheet, all, drawn));
    }
}
