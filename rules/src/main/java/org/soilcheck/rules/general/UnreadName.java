package org.soilcheck.rules.general;

/** Unread words that name a record of the run. */
public record UnreadName(Unread words, String id) {}
