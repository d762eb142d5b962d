/** What the user can tell the reader of a form: a heading's meaning, a missing value, the decimal mark. */
package org.soilcheck.intake.options;
