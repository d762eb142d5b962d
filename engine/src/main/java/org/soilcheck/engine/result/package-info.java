/** What a run gives: a result for each record, the summary, and their JSON. */
package org.soilcheck.engine.result;
