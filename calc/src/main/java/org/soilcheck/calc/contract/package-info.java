/** A contract's rounding, levels and waivers. */
package org.soilcheck.calc.contract;
