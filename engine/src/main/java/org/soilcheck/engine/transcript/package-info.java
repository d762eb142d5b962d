/** Inputs as JSON that can be kept and checked again, and what each kept record says. */
package org.soilcheck.engine.transcript;
