package org.soilcheck.intake.internal.meanings;

/** The meanings that are not fields. */
public final class OtherTerms {
    /** The lab's own intermediate. */
    public static final String WORKING = "working";

    /** Known to bear on no rule. */
    public static final String HARMLESS = "harmless";

    /** The number of a row, a point or a trial. */
    public static final String SERIAL = "serial";

    /** A column that gives each row's type of record. */
    public static final String TYPE = "type";

    /** Masses that are a tin's or the hole's, as their neighbours decide. */
    public static final String GROSS_WET = "gross-wet";

    public static final String GROSS_DRY = "gross-dry";
    public static final String NET_WET = "net-wet";
    public static final String NET_DRY = "net-dry";
    public static final String TARE = "tare";

    /** Figures that give a field once others are known. */
    public static final String CORRECTED_PEAK = "corrected-peak";

    public static final String FINES_PERCENT = "fines-percent";
    public static final String DEFORMATION_DIAL = "deformation-dial";
    public static final String DIAL_FACTOR = "dial-factor";
    public static final String DEFORMATION_RATE = "deformation-rate";

    private OtherTerms() {}

    /** Fields are named in camel case, and never with a hyphen. */
    public static boolean isOne(String term) {
        return term.indexOf('-') >= 0 || term.equals(TARE);
    }
}
