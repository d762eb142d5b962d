package org.soilcheck.app.report.output;

import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** How a report is worded: its language, whether it shows passes and working, and, as text, its colours and which results it prints. */
public record ReportOptions(Language language, boolean all, boolean colours, Shown shown, ReportKind kind) {
    public ReportOptions(Language language, boolean all, boolean colours) {
        this(language, all, colours, Shown.ALL, ReportKind.FULL);
    }

    public Wording wording() {
        return new Wording(language);
    }
}
