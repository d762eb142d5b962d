/** Moisture and voids. */
package org.soilcheck.calc.soil;
