package org.graphostat.internal.render.sheet;

import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;

/** What a label belongs to, on paper. */
sealed interface LabelAnchor {
    /** Nothing of the element is on the paper. */
    record Hidden() implements LabelAnchor {}

    /** A point that the label stands beside. */
    record Beside(Point point) implements LabelAnchor {}

    /** A line that the label stands beside or runs along. */
    record Along(Polyline line, boolean mustRunAlong) implements LabelAnchor {}

    /** The arc of an angle. */
    record Arc(Circle circle, double from, double sweep) implements LabelAnchor {}

    /** An area that the label stands in. */
    record Within(Region region) implements LabelAnchor {}
}
