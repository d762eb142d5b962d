/** Two tests of one material, and their difference. */
package org.soilcheck.calc.comparison;
