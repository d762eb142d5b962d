/** The laboratory compaction test, and its curve. */
package org.soilcheck.calc.compaction;
