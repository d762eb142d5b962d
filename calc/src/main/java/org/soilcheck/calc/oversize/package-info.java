/** The share of oversize, and the correction for it. */
package org.soilcheck.calc.oversize;
