package org.soilcheck.engine.lot;

import java.util.Collection;
import java.util.List;

/**
 * The evidence on a lot.
 *
 * @param members every test that names the lot, in input order
 * @param locations the same tests, gathered by place
 * @param surroundings facts from the rest of the run: what may hide a test, tests and lots around it, and its references
 */
public record Roll(List<Member> members, Collection<List<Member>> locations, List<Record> surroundings) {}
