package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.OpenJoint;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Weighing;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;

/** The drawn forces on a profile, and its support lines: empty, full with closed joints, and full without uplift. */
final class DamLoads {
    final List<Slice> slices;
    private final List<WallLine.Course> courses = new ArrayList<>();
    final WallLine full;
    final WallLine dry;
    final WallLine empty;

    private final Dam dam;
    private final Loading loading;
    private final Weighing weighing;

    DamLoads(Dam dam, List<Slice> slices) {
        this.dam = dam;
        this.slices = slices;
        loading = dam.loading();
        weighing = new Weighing(dam.height(), dam.unitWeight());
        for (Slice slice : slices) {
            courses.add(new WallLine.Course(
                    slice.joint(),
                    weights(slice.region(), slice.back()),
                    pressures(slice.back(), slice.front()),
                    List.of()));
        }
        dry = WallLine.of(courses);
        full = loading.uplift().acts() ? dry.with(joint -> uplift(joint, loading.uplift())) : dry;
        empty = dry.weightsAlone();
    }

    /** With the base as the only joint. */
    static DamLoads whole(Dam dam, Outline profile) {
        return new DamLoads(dam, List.of(profile.whole()));
    }

    /** The masonry, and the slab that lies on a part of the back. */
    List<Force> weights(Region body, List<Point> back) {
        return Stream.concat(masonry(body).stream(), slab(back).stream()).toList();
    }

    List<Force> masonry(Region body) {
        return weighing.of(body);
    }

    List<Force> slab(List<Point> back) {
        double load = dam.unitWeight() * dam.piers().slab() / dam.piers().share();
        return dam.isButtressed()
                ? new Polyline(back)
                        .segments().stream()
                                .map(piece -> Force.weight(piece.middle(), load * piece.length()))
                                .toList()
                : List.of();
    }

    /** Water and fill on parts of both faces. */
    List<Force> pressures(List<Point> back, List<Point> front) {
        List<Force> forces = behind(back);
        forces.addAll(inFront(back, front));
        return forces;
    }

    private List<Force> behind(List<Point> back) {
        List<Force> forces = new ArrayList<>(reservoir(back));
        forces.addAll(fill(back));
        return forces;
    }

    List<Force> reservoir(List<Point> back) {
        return Hydrostatics.on(
                back, loading.level(), loading.water() / dam.piers().share());
    }

    /** The fill presses sideways with only a share of its weight. */
    List<Force> fill(List<Point> back) {
        Loading.Fill fill = loading.fill();
        return Hydrostatics.on(
                        back, fill.level(), fill.unitWeight() / dam.piers().share())
                .stream()
                .map(earth -> new Force(
                        earth.at(),
                        new Vector(
                                fill.coefficient() * earth.vector().x(),
                                earth.vector().y())))
                .toList();
    }

    private List<Force> inFront(List<Point> back, List<Point> front) {
        return Stream.concat(tailwater(front).stream(), underSlab(back).stream())
                .toList();
    }

    List<Force> tailwater(List<Point> front) {
        return Hydrostatics.on(front, loading.tail(), loading.water());
    }

    /** Between the piers the tailwater reaches the slab's underside. */
    List<Force> underSlab(List<Point> back) {
        return Hydrostatics.on(
                        back, loading.tail(), loading.water() * (1 / dam.piers().share() - 1))
                .stream()
                .map(force -> force.times(-1))
                .toList();
    }

    /** The forces of one cause, from the top down to the base. */
    List<Force> all(Function<Slice, List<Force>> cause) {
        return slices.stream().flatMap(slice -> cause.apply(slice).stream()).toList();
    }

    /** The uplift in a closed joint. */
    private List<Force> uplift(Segment joint, Loading.Uplift uplift) {
        return uplift(joint, uplift, joint.length());
    }

    /**
     * The tailwater's pressure under the whole joint, and of the head above that a share where the joint is in contact, and all
     * where it is open.
     */
    private List<Force> uplift(Segment joint, Loading.Uplift uplift, double contact) {
        double level = joint.to().y();
        double tail = loading.water() * Math.max(0, loading.tail() - level);
        double head = loading.water() * Math.max(0, loading.level() - level) - tail;
        Point tip = contact < joint.length() ? joint.line().point(contact) : joint.to();
        List<Force> forces = new ArrayList<>(Hydrostatics.on(new Segment(joint.to(), joint.from()), tail, tail));
        forces.addAll(Hydrostatics.on(new Segment(joint.to(), tip), head, head));
        forces.addAll(Hydrostatics.on(
                new Segment(tip, tip.toward(joint.from(), uplift.reach())),
                uplift.share() * head,
                uplift.atEnd() * head));
        return forces;
    }

    /** The length of a joint that stays closed to the water once that has got in at the heel. */
    double sealed(int index) {
        WallLine.Stage stage = dry.stages().get(index);
        Segment face = stage.joint().face();
        return OpenJoint.contact(
                face,
                Loads.composed(stage.weights(), stage.thrusts()),
                length -> uplift(face, loading.uplift(), length));
    }

    /** Whether water in the least gap at the heel would open the base further. */
    boolean isOnEdge() {
        Segment face = slices.get(base()).joint();
        return OpenJoint.wouldGrow(
                face,
                Loads.composed(dry.base().weights(), dry.base().thrusts()),
                length -> uplift(face, loading.uplift(), length));
    }

    /** The uplift in a joint with water in its open part. */
    private List<Force> flooding(int index) {
        return uplift(slices.get(index).joint(), loading.uplift(), sealed(index));
    }

    /** The full dam's support line with water in the open parts of its joints. */
    WallLine flooded() {
        return new WallLine(IntStream.rangeClosed(0, base())
                .mapToObj(i -> dry.stages().get(i).with(flooding(i)))
                .toList());
    }

    Prism toe(int index) {
        List<Point> front = slices.get(index).front();
        return new Prism(
                front.get(1).to(front.get(0)),
                dry.stages().get(index).joint().toeStress(),
                loading.water() * Math.max(0, loading.tail() - front.get(0).y()));
    }

    Prism heel(int index) {
        List<Point> back = slices.get(index).back();
        Point end = back.get(back.size() - 1);
        double tail = loading.water() * Math.max(0, loading.tail() - end.y());
        double load = loading.water() * Math.max(0, loading.level() - end.y())
                + loading.fill().unitWeight() * Math.max(0, loading.fill().level() - end.y());
        return new Prism(
                back.get(back.size() - 2).to(end),
                dry.stages().get(index).joint().heelStress(),
                tail + (load - tail) / dam.piers().share());
    }

    /** A joint under full uplift. */
    Joint open(int index) {
        WallLine.Stage stage = dry.stages().get(index);
        return stage.with(uplift(stage.joint().face(), Loading.Uplift.FULL)).joint();
    }

    /** Link's section 14: the open joint bears on a triangle, and the water's pressure comes on top of that. */
    double openStress(int index) {
        Joint open = open(index);
        double head =
                loading.water() * Math.max(0, loading.level() - open.face().to().y());
        return !open.stands()
                ? Double.POSITIVE_INFINITY
                : head + (open.eccentricity() > 0 ? open.peakStress() : Math.max(0, open.toeStress()));
    }

    Stresses stresses(int index, boolean open) {
        Joint with = full.stages().get(index).joint();
        Joint bare = empty.stages().get(index).joint();
        Prism toe = toe(index);
        Prism heel = heel(index);
        boolean lifted = loading.uplift().acts();
        return new Stresses(
                lifted ? with.toeStress() : toe.normal(),
                lifted ? with.heelStress() : heel.normal(),
                toe.normal(),
                heel.normal(),
                bare.toeStress(),
                bare.heelStress(),
                toe.shear(),
                heel.shear(),
                shear(index, toe, heel).peak(),
                toe.resultant(),
                open ? openStress(index) : 0);
    }

    int base() {
        return slices.size() - 1;
    }

    /** The dam under the full reservoir, with or without water in the open part of its base. */
    FreeBody freeBody(boolean flooded) {
        Segment base = slices.get(base()).joint();
        return new FreeBody(
                base,
                courses.stream().flatMap(course -> course.weights().stream()).toList(),
                all(slice -> behind(slice.back())),
                all(slice -> inFront(slice.back(), slice.front())),
                flooded ? flooding(base()) : loading.uplift().acts() ? uplift(base, loading.uplift()) : List.of());
    }

    ShearFigure shear(int index) {
        return shear(index, toe(index), heel(index));
    }

    private ShearFigure shear(int index, Prism toe, Prism heel) {
        Joint joint = dry.stages().get(index).joint();
        return new ShearFigure(toe.shear(), heel.shear(), joint.shear() / joint.width());
    }
}
