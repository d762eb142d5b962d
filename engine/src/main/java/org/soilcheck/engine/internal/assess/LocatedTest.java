package org.soilcheck.engine.internal.assess;

import org.soilcheck.engine.result.LotTest;

/**
 * One of a lot's tests, with what tells it from the others.
 *
 * @param location the id of the test that stands for its location
 * @param readings a hash of all that it measured; 0 if that is too little to show a copy
 */
public record LocatedTest(LotTest test, String location, long readings) {}
