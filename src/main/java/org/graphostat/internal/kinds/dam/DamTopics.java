package org.graphostat.internal.kinds.dam;

import java.util.List;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The names of a dam's own results. */
final class DamTopics {
    static final Topic BATTER = topic("batter_share", Quantity.RATIO);
    static final Topic FULL_PEAK = topic("stress_peak", Quantity.PRESSURE);
    static final Topic EMPTY_PEAK = topic("empty_stress_peak", Quantity.PRESSURE);
    static final Topic EMPTY_TOE = topic("empty_stress_toe", Quantity.PRESSURE);
    static final Topic EMPTY_HEEL = topic("empty_stress_heel", Quantity.PRESSURE);
    static final Topic DRY_TOE = topic("stress_toe_no_uplift", Quantity.PRESSURE);
    static final Topic SHEAR_TOE = topic("shear_toe", Quantity.PRESSURE);
    static final Topic SHEAR_HEEL = topic("shear_heel", Quantity.PRESSURE);
    static final Topic SHEAR_PEAK = topic("shear_peak", Quantity.PRESSURE);
    static final Topic PRINCIPAL_TOE = topic("principal_toe", Quantity.PRESSURE);
    static final Topic PRINCIPAL_HEEL = topic("principal_heel", Quantity.PRESSURE);
    static final Topic BODY_TOE = topic("principal_toe_body", Quantity.PRESSURE);
    static final Topic OPEN = topic("stress_open_joint", Quantity.PRESSURE);
    static final Topic CONTACT = topic("contact_length", Quantity.LENGTH);
    static final Topic TANGENT = topic("sliding_tangent", Quantity.RATIO);
    static final Topic AREA = topic("area", Quantity.AREA);
    static final Topic VERTICAL = topic("vertical_plane_height", Quantity.LENGTH);
    static final Topic CREST_BATTER = topic("crest_batter", Quantity.LENGTH);
    static final Topic TAKEOVER = topic("takeover_height", Quantity.LENGTH);
    static final Topic WIDENING = topic("widening", Quantity.LENGTH);
    static final Topic SOLID_WIDTH = topic("solid_base_width", Quantity.LENGTH);
    static final Topic SOLID_AREA = topic("solid_area", Quantity.AREA);
    static final Topic SOLID_STRESS = topic("solid_stress_toe", Quantity.PRESSURE);
    static final Topic SOLID_SHEAR = topic("solid_shear_toe", Quantity.PRESSURE);
    static final Topic SOLID_RATIO = topic("solid_overturning_ratio", Quantity.RATIO);

    private DamTopics() {}

    /** A design is asked for its size, and a given dam for its safety. Any case of loading may press hardest. */
    static List<ResultGroup> groups(Dam dam) {
        boolean opened = dam.limits().filter(Limits::openJoint).isPresent();
        return List.of(
                dam.isSought()
                        ? ResultGroup.governing(
                                "base_width",
                                dam.isButtressed() ? "widening" : "batter_share",
                                opened ? "stress_open_joint" : "stress_peak",
                                "stress_toe_no_uplift",
                                "empty_stress_peak",
                                "area")
                        : ResultGroup.governing(
                                "overturning_safety",
                                "sliding_safety",
                                "stress_peak",
                                "stress_toe_no_uplift",
                                "empty_stress_peak",
                                "contact_length"),
                ResultGroup.of(
                        "dam.group-full",
                        "overturning_safety",
                        "sliding_safety",
                        "normal",
                        "shear",
                        "eccentricity",
                        "contact_length",
                        "stress_toe",
                        "stress_heel",
                        "stress_peak",
                        "stress_open_joint",
                        "overturning_ratio",
                        "sliding_*"),
                ResultGroup.of("dam.group-dry", "shear_*", "principal_*", "vertical_plane_height"),
                ResultGroup.of("dam.group-empty", "empty_*"),
                ResultGroup.of(
                        "dam.group-profile",
                        "base_width",
                        "batter_share",
                        "widening",
                        "area",
                        "crest_batter",
                        "takeover_height",
                        "base_width_at.*"),
                ResultGroup.of("dam.solid", "solid_*"));
    }

    static Topic baseAt(double height) {
        String digits = Text.given(height, Quantity.RATIO).plain(Language.EN, Units.SI);
        return new Topic(
                "base_width_at." + digits,
                Text.key("dam.base_width_at", Text.given(height, Quantity.LENGTH)),
                Quantity.LENGTH);
    }

    private static Topic topic(String key, Quantity quantity) {
        return new Topic(key, Text.key("dam." + key), quantity);
    }
}
