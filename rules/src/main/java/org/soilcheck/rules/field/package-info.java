/** What was asked of a field test, and what its findings say of its K. */
package org.soilcheck.rules.field;
