package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Text;

/** What a click or a stroke adds to a structure, or takes from it. */
public enum Tool {
    /** Builds nothing: the pointer drags handles. */
    MOVE,
    JOINT,
    BAR,
    PIN,
    ROLLER,
    SUPPORT,
    CLAMP,
    HINGE,
    CORNER,
    GROUND,
    LAYER,
    LOAD,
    SPREAD,
    ERASE;

    public Text label() {
        return Text.key("build." + name().toLowerCase(Locale.ROOT));
    }

    /** One line on how it is used. */
    public Text hint() {
        return Text.key("build." + name().toLowerCase(Locale.ROOT) + "-hint");
    }

    /**
     * The text after a gesture on a page that shows the study's report.
     *
     * @throws BadInput with the reason, if the gesture can do nothing
     */
    public String apply(Study study, Page page, Gesture gesture) {
        if (this == MOVE) {
            return study.text();
        } else if (!study.tools().contains(this)) {
            throw Aim.refusal("tool", page.language());
        }
        Rewrite text = study.rewrite();
        Shorthand.truss(text);
        Structure structure = text.structure();
        Aim aim = Aim.of(gesture, page, study.report(), structure);
        switch (this) {
            case JOINT -> TrussEdits.joint(text, aim);
            case BAR -> TrussEdits.bar(text, aim);
            case PIN, ROLLER -> TrussEdits.support(text, aim, this == PIN);
            case SUPPORT -> LoadEdits.station(text, aim, "supports");
            case CLAMP -> LoadEdits.station(text, aim, "fixed");
            case HINGE -> LoadEdits.station(text, aim, "hinges");
            case CORNER -> LineEdits.corner(text, aim, study.isTracing());
            case GROUND -> LineEdits.ground(text, aim);
            case LAYER -> LineEdits.layer(text, aim);
            case LOAD -> LoadEdits.single(text, aim);
            case SPREAD -> LoadEdits.spread(text, aim);
            default -> Eraser.erase(text, aim);
        }
        // Parts may leave a structure unfinished for a while; what stands on it or behind it has to fit at once.
        if (study.solution().isPresent()
                && !structure.isTruss()
                && List.of(GROUND, LAYER, LOAD, SPREAD).contains(this)) {
            text.problem().check();
        }
        return text.text();
    }

    /** Those for which the kind has keys. */
    static List<Tool> offered(Structure structure) {
        List<Tool> tools = new ArrayList<>();
        for (Tool tool : values()) {
            if (tool.suits(structure) && (tool != ERASE || tools.size() > 1)) {
                tools.add(tool);
            }
        }
        return tools;
    }

    private boolean suits(Structure structure) {
        return switch (this) {
            case MOVE, ERASE -> true;
            case JOINT, BAR, PIN, ROLLER -> structure.isTruss();
            case SUPPORT, CLAMP, HINGE -> structure.takes("hinges");
            case CORNER -> Shorthand.hasCorners(structure);
            case GROUND -> structure.takes("ground.points");
            case LAYER -> structure.takes("layers");
            case LOAD ->
                structure.isTruss()
                        || structure.takes("forces")
                        || structure.loadWith("at").isPresent();
            case SPREAD -> structure.loadWith("from").isPresent();
        };
    }
}
