/** The sand cone test, and its calibration. */
package org.soilcheck.calc.sandcone;
