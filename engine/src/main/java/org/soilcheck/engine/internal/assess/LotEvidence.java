package org.soilcheck.engine.internal.assess;

import java.util.Collection;
import java.util.List;

/**
 * The evidence on a lot.
 *
 * @param members every test that names the lot, in input order
 * @param locations the same tests, gathered by place
 * @param surroundings facts from the rest of the run: what may hide a test, tests and lots around it, and its references
 */
public record LotEvidence(List<LotMember> members, Collection<List<LotMember>> locations, List<Record> surroundings) {}
