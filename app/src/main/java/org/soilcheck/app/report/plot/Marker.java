package org.soilcheck.app.report.plot;

import java.util.stream.IntStream;

/** The signs that tell points apart without colour. */
enum Marker {
    DOT(12, 3.4, 0, true),
    RING(12, 4, 0, false),
    SQUARE(4, 4.6, 45, false),
    DIAMOND(4, 6, 0, true),
    OPEN_DIAMOND(4, 6, 0, false),
    DOWN(3, 5.5, 180, true);

    private final int corners;
    private final double radius;
    private final double turn;
    private final boolean filled;

    Marker(int corners, double radius, double turn, boolean filled) {
        this.corners = corners;
        this.radius = radius;
        this.turn = turn;
        this.filled = filled;
    }

    Drawing.Stroke at(Drawing.Dot centre) {
        return new Drawing.Stroke(
                IntStream.rangeClosed(0, corners)
                        .mapToDouble(corner -> Math.toRadians(turn + 360.0 * corner / corners))
                        .mapToObj(angle -> new Drawing.Dot(
                                centre.x() + radius * StrictMath.sin(angle),
                                centre.y() - radius * StrictMath.cos(angle)))
                        .toList(),
                Drawing.Pen.PLAIN,
                filled);
    }
}
