/** The contractor's results against the engineer's. */
package org.soilcheck.calc.verification;
