/** The shrinkage factors. */
package org.soilcheck.calc.shrinkage;
