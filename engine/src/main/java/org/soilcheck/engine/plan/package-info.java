/** Which test suits a soil, and how big it must be. */
package org.soilcheck.engine.plan;
