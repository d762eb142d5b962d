/** What a project's own rule file matches, and records its findings in. */
package org.soilcheck.rules.project;
