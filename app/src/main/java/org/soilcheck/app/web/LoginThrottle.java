package org.soilcheck.app.web;

import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.soilcheck.specs.text.Accents;

/** Slows the guessing of passwords, at one name and from one address. The figures are ours. */
final class LoginThrottle {
    static final int TRIES_AT_A_NAME = 5;

    private static final int TRIES_FROM_AN_ADDRESS = 30;
    private static final int LONGEST_NAME = 200;

    private final Map<String, Bucket> names = new ConcurrentHashMap<>();
    private final Map<String, Bucket> addresses = new ConcurrentHashMap<>();

    /** Takes a try before the password is checked, so that many at once cannot all pass. False if none is left. */
    boolean take(String name, String address) {
        names.values().removeIf(bucket -> bucket.getAvailableTokens() == TRIES_AT_A_NAME);
        addresses.values().removeIf(bucket -> bucket.getAvailableTokens() == TRIES_FROM_AN_ADDRESS);
        return take(addresses, address, TRIES_FROM_AN_ADDRESS, Duration.ofSeconds(5))
                && take(names, key(name), TRIES_AT_A_NAME, Duration.ofMinutes(1));
    }

    /** A login that succeeds costs nothing. */
    void giveBack(String name, String address) {
        Stream.of(names.get(key(name)), addresses.get(address))
                .filter(Objects::nonNull)
                .forEach(bucket -> bucket.addTokens(1));
    }

    private static boolean take(Map<String, Bucket> buckets, String key, int tries, Duration each) {
        return buckets.computeIfAbsent(
                        key,
                        any -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(tries).refillGreedy(1, each))
                                .build())
                .tryConsume(1);
    }

    private static String key(String name) {
        String folded = Accents.fold(name.strip());
        return folded.substring(0, Math.min(folded.length(), LONGEST_NAME));
    }
}
