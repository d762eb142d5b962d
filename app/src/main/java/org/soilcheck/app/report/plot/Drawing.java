package org.soilcheck.app.report.plot;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.soilcheck.calc.form.Coded;

/** A drawing in black and grey, which becomes SVG or PDF. The origin is at the top left. */
public record Drawing(String title, int height, List<Stroke> strokes, List<Label> labels) {
    public static final int WIDTH = 440;
    public static final int FONT_SIZE = 12;

    /** A place in the drawing. */
    public record Dot(double x, double y) {}

    /** How a line is drawn. A grey of 0 is black, and a dash of 0 is none. */
    public enum Pen {
        GRID(0.5f, 0, 210),
        PLAIN(1, 0, 0),
        BOLD(1.8f, 0, 0),
        DASHED(1.2f, 6, 0);

        public static final int GAP = 4;

        public final float width;
        public final float dash;
        public final int grey;

        Pen(float width, float dash, int grey) {
            this.width = width;
            this.dash = dash;
            this.grey = grey;
        }

        public String colour() {
            return "#" + HexFormat.of().toHexDigits((byte) grey).repeat(3);
        }
    }

    /** A line through some dots. */
    public record Stroke(List<Dot> dots, Pen pen, boolean filled) {
        public String points() {
            return dots.stream()
                    .map(dot -> tenths(dot.x()) + "," + tenths(dot.y()))
                    .collect(Collectors.joining(" "));
        }
    }

    /** Which part of a text stands at its dot. */
    public enum Anchor implements Coded {
        START,
        MIDDLE,
        END
    }

    /** A line of text, whose baseline is at the dot. */
    public record Label(Dot at, Anchor anchor, String text) {}

    public static double tenths(double coordinate) {
        return Math.round(coordinate * 10) / 10.0;
    }
}
