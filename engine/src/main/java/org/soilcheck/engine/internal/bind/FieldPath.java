package org.soilcheck.engine.internal.bind;

import java.util.ArrayList;

/** The keys and list positions that lead to a value. They are written out only when something is said of it. */
final class FieldPath {

    private final ArrayList<Object> steps = new ArrayList<>(4);

    /** A key, or an {@code Integer}. */
    void enter(Object step) {
        steps.add(step);
    }

    void leave() {
        steps.remove(steps.size() - 1);
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    /** That of a key of the value. */
    String with(String key) {
        return isEmpty() ? key : this + "." + key;
    }

    /** As {@code points[2].moisture}. */
    @Override
    public String toString() {
        String path = "";
        for (int i = 0; i < steps.size(); i++) {
            Object step = steps.get(i);
            path = step instanceof Integer ? path + "[" + step + "]" : i == 0 ? step.toString() : path + "." + step;
        }
        return path;
    }
}
