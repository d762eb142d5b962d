/** The standards as data: editions, their clauses and limits, and the catalogue of rules. */
package org.soilcheck.specs;
