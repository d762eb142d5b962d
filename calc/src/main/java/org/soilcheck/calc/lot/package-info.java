/** Lots, their requirements and their statistics. */
package org.soilcheck.calc.lot;
