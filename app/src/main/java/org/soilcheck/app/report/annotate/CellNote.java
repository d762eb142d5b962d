package org.soilcheck.app.report.annotate;

import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Source;

/** A finding, in words, and the place in a sheet that it is about. */
public record CellNote(Source place, Outcome outcome, String text) {}
