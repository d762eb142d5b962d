/** A laboratory's own results, beside the recomputed ones. */
package org.soilcheck.calc.reported;
