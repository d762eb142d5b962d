/** Amounts, units and rounding. */
package org.soilcheck.calc.units;
