/** The bulk gravity of oversize particles. */
package org.soilcheck.calc.gravity;
