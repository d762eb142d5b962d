package org.soilcheck.register.model;

import java.util.List;
import java.util.Map;

/**
 * What a lot's acceptance record says beyond its results.
 *
 * @param evidence a hash of its results as they now stand
 * @param signatures the events that sign the results as they now stand
 * @param decisions the events that withdrew or changed a poor result of the lot
 * @param events how many the history has, and {@code head} the last one's hash
 */
public record LotStanding(
        String lot,
        Signing signing,
        String evidence,
        Map<Signer, Event> signatures,
        List<Event> decisions,
        long events,
        String head) {}
