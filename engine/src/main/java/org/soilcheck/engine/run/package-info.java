/** A run whose results are taken one by one, with its options. */
package org.soilcheck.engine.run;
