/** Sums that write out their own working. */
package org.soilcheck.calc.working;
