/** The unconfined compression test. */
package org.soilcheck.calc.unconfined;
