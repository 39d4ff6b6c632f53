package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;

/**
 * Bow's notation. The fields between the outer forces are lettered clockwise from the left, and those between the bars
 * are numbered. Where the joints are named in one of these ways, the fields take another.
 */
final class Notation {
    /** An imagined bar keeps this share of the truss from other corners, so that it passes through none. */
    private static final double CLEAR = 1e-5;

    private static final List<String> ROMAN = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

    /**
     * A joint with a load, a support or both, and the place on the rim at which these leave the truss.
     *
     * @param back the direction of the rim that leads here
     * @param opening the free angle, clockwise from {@code back}
     */
    record Exit(int joint, Vector back, double opening) {}

    final Net net;
    final List<Exit> exits = new ArrayList<>();

    /** For each field, the edges that have it on their left. A field between two forces at one joint has none. */
    final List<List<Integer>> edges = new ArrayList<>();

    private final Framework truss;

    /** Whether a joint is named by a number, by a small letter, or by a capital. */
    private final boolean numbered;

    private final boolean small;
    private final boolean capital;
    private final int outerFields;
    private final int[] fieldOfEdge;
    private final List<List<Integer>> piecesOfMember = new ArrayList<>();

    Notation(Framework truss) {
        this.truss = truss;
        numbered = hasName("\\d+");
        small = hasName("[a-z]\\d*");
        capital = hasName("[A-Z]\\d*|[IVX]+");
        List<Net.Piece> bars = new ArrayList<>();
        for (Framework.Member member : truss.members()) {
            bars.add(new Net.Piece(member.from(), member.to(), bars.size()));
            piecesOfMember.add(new ArrayList<>());
        }
        Net bare = new Net(truss, List.of(), bars);
        Map<Integer, Integer> jointAtCorner = new TreeMap<>();
        IntStream.range(0, truss.joints().size())
                .filter(joint -> outerForces(joint) > 0)
                .forEach(joint -> jointAtCorner.put(joint, joint));
        List<Point> ends = new ArrayList<>();
        Net grown = bare;
        // An imagined bar that spans a bay of the outline shuts in further joints, which then need one too.
        for (List<Integer> inner = inner(bare, jointAtCorner.keySet());
                !inner.isEmpty();
                inner = inner(grown, jointAtCorner.keySet())) {
            for (int joint : inner) {
                int corner = truss.joints().size() + ends.size();
                ends.add(wayOut(bare, joint, ends));
                bars.add(new Net.Piece(joint, corner, Net.IMAGINED));
                jointAtCorner.remove(joint);
                jointAtCorner.put(corner, joint);
            }
            grown = new Net(truss, ends, bars);
        }
        net = grown;
        letter(jointAtCorner);
        outerFields = edges.size();
        number();
        fieldOfEdge = new int[2 * net.pieces.size()];
        for (int field = 0; field < edges.size(); field++) {
            for (int edge : edges.get(field)) {
                fieldOfEdge[edge] = field;
            }
        }
        for (int piece = 0; piece < net.pieces.size(); piece++) {
            if (net.pieces.get(piece).member() != Net.IMAGINED) {
                piecesOfMember.get(net.pieces.get(piece).member()).add(piece);
            }
        }
    }

    private boolean hasName(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        return truss.names().stream().anyMatch(name -> wanted.matcher(name).matches());
    }

    /** Those of some corners that do not lie on the rim. */
    private static List<Integer> inner(Net net, Set<Integer> corners) {
        BitSet rim = new BitSet();
        net.faces.get(net.outside).forEach(edge -> rim.set(net.from(edge)));
        return corners.stream().filter(corner -> !rim.get(corner)).toList();
    }

    private int outerForces(int joint) {
        return (truss.isLoaded(joint) ? 1 : 0) + (truss.holds(joint).isEmpty() ? 0 : 1);
    }

    /** The end of an imagined bar: along the force if that misses every corner, else turned a little. */
    private Point wayOut(Net bare, int joint, List<Point> ends) {
        Point from = truss.joints().get(joint);
        Box box = Box.around(truss.joints());
        Region beyond = new Region(box.grown(0.04 * box.size()).corners());
        Vector along = truss.isLoaded(joint)
                ? truss.loads().get(joint)
                : truss.holds(joint).get(0).direction().reversed();
        for (int i = 0; ; i++) {
            Line ray = new Line(from, along.turned(180 * (i % 2) + 7.3 * Math.floor(i / 2.0)));
            Segment bar = new Segment(from, beyond.chords(ray).get(0).to());
            if (i > 400
                    || Stream.concat(bare.corners.stream(), ends.stream())
                            .allMatch(corner -> corner.equals(from) || bar.distance(corner) > CLEAR * box.size())) {
                return bar.to();
            }
        }
    }

    private void letter(Map<Integer, Integer> jointAtCorner) {
        List<Integer> rim = net.faces.get(net.outside);
        // The rim passes a hinge twice. Its forces leave on the side that is more open.
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < rim.size(); i++) {
            if (jointAtCorner.containsKey(net.from(rim.get(i)))) {
                places.merge(net.from(rim.get(i)), i, (a, b) -> opening(rim, b) > opening(rim, a) ? b : a);
            }
        }
        int first = Collections.min(
                places.values(),
                Comparator.<Integer>comparingDouble(
                                i -> net.corners.get(net.from(rim.get(i))).x())
                        .thenComparing(Comparator.naturalOrder()));
        for (int k = 0; k < rim.size(); k++) {
            int i = (first + k) % rim.size();
            int corner = net.from(rim.get(i));
            if (places.getOrDefault(corner, -1) == i) {
                int joint = Objects.requireNonNull(jointAtCorner.get(corner));
                exits.add(new Exit(joint, back(rim, i), opening(rim, i)));
                IntStream.range(0, outerForces(joint)).forEach(force -> edges.add(new ArrayList<>()));
            }
            edges.get(edges.size() - 1).add(rim.get(i));
        }
    }

    private Vector back(List<Integer> rim, int i) {
        return net.way(rim.get(Math.floorMod(i - 1, rim.size())) ^ 1);
    }

    private double opening(List<Integer> rim, int i) {
        return 360 - clockwise(net.way(rim.get(i)), back(rim, i));
    }

    /** The turn from one direction to another, from 0 to below 360. */
    static double clockwise(Vector from, Vector to) {
        return (360 - from.angleTo(to)) % 360;
    }

    private void number() {
        double[] middles = new double[net.faces.size()];
        Arrays.setAll(
                middles,
                face -> face == net.outside
                        ? 0
                        : net.region(net.faces.get(face)).centroid().x());
        IntStream.range(0, middles.length)
                .filter(face -> face != net.outside)
                .boxed()
                .sorted(Comparator.comparingDouble(face -> middles[face]))
                .forEach(face -> edges.add(net.faces.get(face)));
    }

    /** The outer fields come first. */
    int outerFields() {
        return outerFields;
    }

    /** The field to the left of an edge. */
    int field(int edge) {
        return fieldOfEdge[edge];
    }

    boolean hasNumberedJoints() {
        return numbered;
    }

    String name(int field) {
        if (field < outerFields) {
            char letter = (char) ((small && !capital ? 'A' : 'a') + field % 26);
            return letter + (small && capital ? "′" : "") + (field < 26 ? "" : "_{" + field / 26 + "}");
        }
        int number = field - outerFields + 1;
        boolean roman = numbered && !small && !capital && edges.size() - outerFields < 40;
        return roman ? "X".repeat(number / 10) + ROMAN.get(number % 10) : number + (numbered ? "′" : "");
    }

    /** A bar that others cross has several pieces, all with the same force. */
    List<Integer> pieces(int member) {
        return piecesOfMember.get(member);
    }
}
