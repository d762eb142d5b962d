/** What a run reads: inputs, the reader of JSON, and what a reader of another format hands over. */
package org.soilcheck.engine.input;
