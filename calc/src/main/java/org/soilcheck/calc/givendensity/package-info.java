/** A density in place that comes as a result, from a gauge or a summary sheet. */
package org.soilcheck.calc.givendensity;
