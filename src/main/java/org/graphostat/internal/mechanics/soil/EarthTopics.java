package org.graphostat.internal.mechanics.soil;

import org.graphostat.construction.Topic;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The names of the results. They are all that the two routes have in common. */
public final class EarthTopics {
    public static final Topic HORIZONTAL = topic("thrust_horizontal", Quantity.LINE_FORCE);
    public static final Topic VERTICAL = topic("thrust_vertical", Quantity.LINE_FORCE);
    public static final Topic SLIP_ANGLE = topic("slip_angle", Quantity.ANGLE);
    public static final Topic HEIGHT = topic("thrust_height", Quantity.LENGTH);
    public static final Topic WEDGE_WEIGHT = topic("wedge_weight", Quantity.LINE_FORCE);
    public static final Topic COEFFICIENT = topic("coefficient", Quantity.RATIO);
    public static final Topic SOIL_PART = topic("thrust_soil", Quantity.LINE_FORCE);
    public static final Topic LOAD_PART = topic("thrust_load", Quantity.LINE_FORCE);
    public static final Topic LENGTH_E = topic("length_e", Quantity.LENGTH);
    public static final Topic LENGTH_F = topic("length_f", Quantity.LENGTH);
    public static final Topic WALL_FRICTION = topic("wall_friction", Quantity.ANGLE);

    public static final Topic MOMENT = topic("thrust_moment", Quantity.LINE_MOMENT);
    public static final Topic CRACK = topic("crack_depth", Quantity.LENGTH);
    public static final Topic WATER = topic("water_thrust", Quantity.LINE_FORCE);
    public static final Topic TOTAL = topic("total_horizontal", Quantity.LINE_FORCE);
    public static final Topic TOTAL_HEIGHT = topic("total_height", Quantity.LENGTH);
    public static final Topic TRIANGLE_THRUST = topic("triangle_thrust", Quantity.LINE_FORCE);
    public static final Topic TRIANGLE_TOP = topic("triangle_top", Quantity.LENGTH);
    public static final Topic TRIANGLE_BOTTOM = topic("triangle_bottom", Quantity.LENGTH);

    private EarthTopics() {}

    public static String symbol(State state) {
        return state == State.ACTIVE ? "E_a" : state == State.PASSIVE ? "E_p" : "E_0";
    }

    public static Topic thrust(State state) {
        return new Topic(
                "thrust",
                Text.key(state == State.PASSIVE ? "earth.resistance" : "earth.thrust", Text.symbol(symbol(state))),
                Quantity.LINE_FORCE);
    }

    public static Topic thrustAt(double depth) {
        return atDepth("thrust_at", depth, Quantity.LINE_FORCE);
    }

    public static Topic slipAngleAt(double depth) {
        return atDepth("slip_angle_at", depth, Quantity.ANGLE);
    }

    private static Topic atDepth(String key, double depth, Quantity quantity) {
        String digits = Text.given(depth, Quantity.RATIO).plain(Language.EN, Units.SI);
        return new Topic(key + "." + digits, Text.key("earth." + key, Text.given(depth, Quantity.LENGTH)), quantity);
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("earth." + key), quantity);
    }
}
