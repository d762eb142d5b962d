/** The question that a plan is asked, and its advice. */
package org.soilcheck.rules.plan;
