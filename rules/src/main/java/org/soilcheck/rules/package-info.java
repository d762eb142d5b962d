/** The limits that govern a record. */
package org.soilcheck.rules;
