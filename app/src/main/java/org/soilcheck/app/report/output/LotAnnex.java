package org.soilcheck.app.report.output;

import java.util.List;
import java.util.Map;

/**
 * What a register adds to a lot's acceptance record, in words.
 *
 * @param notes each under its label
 * @param signatures by the signer's code
 * @param proof ends in a space, unless it is empty
 */
public record LotAnnex(List<Map.Entry<String, String>> notes, Map<String, Signature> signatures, String proof) {
    public static final LotAnnex NONE = new LotAnnex(List.of(), Map.of(), "");

    /** Who signed in the register, and when. */
    public record Signature(String name, String when) {}
}
