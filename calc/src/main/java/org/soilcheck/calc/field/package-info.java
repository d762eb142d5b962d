/** What all field tests share: their place, their reference, and K. */
package org.soilcheck.calc.field;
