/** What a reader left unread on a record's form. */
package org.soilcheck.rules.general;
