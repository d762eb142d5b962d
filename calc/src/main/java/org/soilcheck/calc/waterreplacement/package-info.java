/** The water replacement test. */
package org.soilcheck.calc.waterreplacement;
