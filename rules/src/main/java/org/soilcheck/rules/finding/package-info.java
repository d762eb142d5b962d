/** Findings and verdicts as data, and their wording in either language. */
package org.soilcheck.rules.finding;
