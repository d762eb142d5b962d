package org.soilcheck.register.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every version of one record and every decision on it, oldest first. A lot's has those on its tests too, and what moved it.
 *
 * @param record null if it is withdrawn, or was never in force
 */
public record History(String id, @Nullable Listed record, List<Step> steps) {
    /** An event, with the versions of this record, or of a lot's tests, that it brought. */
    public record Step(Event event, List<Change> versions) {
        /** The files that those versions came in, or the record that was signed. */
        public List<Event.File> files() {
            return event.detail().files().stream()
                    .filter(file -> event.kind() == Event.Kind.SIGNATURE
                            || event.detail().files().size() == 1
                            || versions.stream()
                                    .anyMatch(version -> version.source().file().equals(file.name())))
                    .toList();
        }
    }
}
