package org.soilcheck.app.report.output;

import org.soilcheck.calc.form.Coded;

/** Which report is written of a run. */
public enum ReportKind implements Coded {
    /** Every record, with its working. */
    FULL,
    /** Each lot's acceptance record. */
    LOT,
    /** The lots, and what is still to be done. */
    SUMMARY,
    /** The laboratory's results beside ours. */
    REVIEW
}
