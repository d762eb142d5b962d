package org.soilcheck.app.report.output;

import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** How a report is worded: its language, whether it shows passes and working, and whether it may use terminal colours. */
public record ReportOptions(Language language, boolean all, boolean colours) {
    public Wording wording() {
        return new Wording(language);
    }
}
