package org.soilcheck.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the rules have said of recurring facts in one run. Any number of threads may share it. */
public final class Precedents {
    /** About 25 MB. At this many they are all forgotten, which drops those that never recur. */
    private static final int MOST = 40_000;

    private final Map<Case, Minutes> rulings = new ConcurrentHashMap<>();

    Minutes ruling(Court court, Record fact) {
        Case heard = new Case(court, fact);
        Minutes ruling = rulings.get(heard);
        if (ruling == null) {
            ruling = court.hearAlone(fact);
            if (rulings.size() >= MOST) {
                rulings.clear();
            }
            rulings.put(heard, ruling);
        }
        return ruling;
    }
}
