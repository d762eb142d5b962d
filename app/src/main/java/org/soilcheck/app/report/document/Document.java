package org.soilcheck.app.report.document;

import java.util.List;
import org.soilcheck.engine.result.Summary;

/** A report that is pages of paragraphs and tables, with the tally of the run that it is of. */
public record Document(String title, List<Page> pages, Summary summary) {}
