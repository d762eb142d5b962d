package org.soilcheck.engine.internal.bind;

import java.util.Arrays;

/** The keys and list positions that lead to a value. They are written out only when something is said of it. */
final class FieldPath {

    private Object[] steps = new Object[4];
    private int depth;

    /** A key, or an {@code Integer}. */
    void enter(Object step) {
        if (depth == steps.length) {
            steps = Arrays.copyOf(steps, 2 * depth);
        }
        steps[depth++] = step;
    }

    void leave() {
        depth--;
    }

    boolean isEmpty() {
        return depth == 0;
    }

    /** That of a key of the value. */
    String with(String key) {
        return isEmpty() ? key : this + "." + key;
    }

    /** As {@code points[2].moisture}. */
    @Override
    public String toString() {
        String path = "";
        for (int i = 0; i < depth; i++) {
            Object step = steps[i];
            path = step instanceof Integer ? path + "[" + step + "]" : i == 0 ? step.toString() : path + "." + step;
        }
        return path;
    }
}
