package org.soilcheck.rules.internal.fact.general;

import java.util.List;
import org.soilcheck.rules.internal.fact.FactKey;
import org.soilcheck.rules.internal.fact.Recurring;

/** How many records this one names, and on how many of them it relies. */
public record Links(int named, int reliedOn) implements Recurring {
    public static Links of(List<Link> links) {
        int reliedOn = 0;
        for (Link link : links) {
            reliedOn += link.reliance() == Link.Reliance.NONE ? 0 : 1;
        }
        return new Links(links.size(), reliedOn);
    }

    @Override
    public void addTo(FactKey key) {
        key.add(named).add(reliedOn);
    }
}
