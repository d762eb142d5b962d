package org.soilcheck.register.model;

/**
 * One version of a record, or of a piece of input that is no record.
 *
 * @param type a record's type, or {@link #UNREAD} or {@link #ANSWER}
 * @param atOnce false if it had to wait for the engineer
 * @param digest equal for versions that say the same
 * @param body its line of JSON
 */
public record Version(
        long number, long event, String recordId, String type, boolean atOnce, String digest, String body) {
    /** Input that could not be read, or that has no id or type. */
    public static final String UNREAD = "unread";

    /** What the checker told the reader. */
    public static final String ANSWER = "answer";
}
