package org.soilcheck.register.model;

import java.util.List;
import org.soilcheck.rules.finding.Phrase;

/**
 * What verifying a register found.
 *
 * @param head the hash of the last of its events
 * @param faults empty if nothing that was stored has been altered or removed
 */
public record Proof(long events, String head, List<Phrase> faults) {}
