package org.soilcheck.engine.input;

/** The most that the program reads. All are ours, and well above real use. */
public final class InputLimits {
    /** A JSON document is held whole; JSON Lines are not. */
    public static final int DOCUMENT_MEGABYTES = 32;

    /** Of one line of JSON Lines. */
    public static final int LINE_CHARACTERS = 2_000_000;

    /** Of JSON's objects and lists. */
    public static final int NESTING = 32;

    /** The names, values and brackets of one JSON record. */
    public static final int RECORD_TOKENS = 500_000;

    /** Of one field. */
    public static final int TEXT_CHARACTERS = 10_000;

    /** Of a number, with its unit. */
    public static final int NUMBER_CHARACTERS = 64;

    /** Before a number's decimal mark. */
    public static final int WHOLE_DIGITS = 12;

    /** After it. */
    public static final int DECIMAL_PLACES = 40;

    /** Of one list or object. */
    public static final int LIST_ITEMS = 10_000;

    /** Records in a chain, each naming the next. */
    public static final int REFERENCE_DEPTH = 100;

    private InputLimits() {}
}
