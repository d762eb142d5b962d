package org.soilcheck.rules.internal.fact.general;

import org.soilcheck.rules.general.Unread;

/** Unread words that name a record of the run. */
public record UnreadName(Unread words, String id) {}
