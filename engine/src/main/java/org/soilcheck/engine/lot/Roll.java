package org.soilcheck.engine.lot;

import java.util.Collection;
import java.util.List;
import org.soilcheck.engine.result.LotTest;
import org.soilcheck.rules.lot.Doubt;

/**
 * The evidence on a lot.
 *
 * @param tests every test that names the lot, in input order
 * @param locations the same tests, gathered by place: a test with its retests, and with any copy of it
 */
public record Roll(List<LotTest> tests, Collection<List<LotTest>> locations, List<Doubt> doubts) {}
