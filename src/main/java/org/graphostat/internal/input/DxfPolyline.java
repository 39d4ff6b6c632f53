package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphostat.geometry.Point;

/** Reads one polyline from the model space of a text DXF, old style or new, with its arcs cut into short pieces. */
final class DxfPolyline {
    /** The longest piece of an arc, in degrees. */
    private static final double ARC_STEP = 3;

    private static final Map<Integer, String> INSERTION_UNITS =
            Map.of(1, "in", 2, "ft", 4, "mm", 5, "cm", 6, "m", 14, "dm");

    /** A polyline while it is read. */
    private static final class Chain {
        final List<Located> corners = new ArrayList<>();
        final Map<Integer, Double> bulges = new HashMap<>();
        String layer = "0";
        int flags;
        boolean mirrored;
        boolean onPaper;
    }

    private final String file;
    private final List<Chain> chains = new ArrayList<>();
    private String section = "";
    private String entity = "";
    private String variable = "";
    private String unit = "";
    private double x;

    private DxfPolyline(String file) {
        this.file = file;
    }

    /** An empty {@code layer} means the drawing's only polyline. */
    static List<Located> read(String text, String file, String layer, PointRequest request) {
        Position top = new Position(file, 1, 1);
        if (text.startsWith("AutoCAD Binary")) {
            throw new BadInput(top, "this is a binary DXF; save it as ASCII DXF");
        }
        DxfPolyline reader = new DxfPolyline(file);
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext() && !reader.entity.equals("EOF"); line += 2) {
            String code = lines.next().strip();
            reader.group(code, lines.hasNext() ? lines.next().strip() : "", new Position(file, line + 1, 1));
        }
        if (!reader.entity.equals("EOF")) {
            throw new BadInput(top, "this DXF is cut short, or is none; save it again as ASCII DXF");
        }
        // Meshes are polylines too, by name.
        List<Chain> lineWork = reader.chains.stream()
                .filter(chain -> !chain.onPaper && (chain.flags & 80) == 0)
                .toList();
        List<Chain> found = lineWork.stream()
                .filter(chain -> layer.isEmpty() || chain.layer.equalsIgnoreCase(layer))
                .toList();
        if (found.size() != 1) {
            String layers = String.join(
                    ", ",
                    lineWork.stream()
                            .map(chain -> chain.layer)
                            .distinct()
                            .limit(12)
                            .toList());
            throw new BadInput(
                    top,
                    "the drawing has " + found.size() + " polylines"
                            + (layer.isEmpty() ? "" : " on layer '" + layer + "'")
                            + (lineWork.isEmpty()
                                    ? "; join its lines into one polyline"
                                    : "; put the one you mean on a layer of its own, and name that like site.dxf#GROUND (layers with polylines: "
                                            + layers + ")"));
        }
        return reader.points(
                found.get(0),
                Unit.parse(request.statedUnit().isEmpty() ? reader.unit : request.statedUnit())
                        .map(request::scale)
                        .orElse(BigDecimal.ONE));
    }

    private void group(String code, String value, Position at) {
        if (code.equals("0")) {
            entity = value.toUpperCase(Locale.ROOT);
            if (section.equals("ENTITIES") && entity.endsWith("POLYLINE")) {
                chains.add(new Chain());
            }
        } else if (code.equals("2") && entity.equals("SECTION") && !section.equals("HEADER")) {
            section = value.toUpperCase(Locale.ROOT);
        } else if (code.equals("9")) {
            variable = value;
        } else if (section.equals("HEADER") && variable.equals("$INSUNITS") && code.equals("70")) {
            unit = INSERTION_UNITS.getOrDefault((int) number(value, at), "");
        } else if (section.equals("ENTITIES")
                && !chains.isEmpty()
                && (entity.endsWith("POLYLINE") || entity.equals("VERTEX"))) {
            property(chains.get(chains.size() - 1), code, value, at);
        }
        section = entity.equals("ENDSEC") ? "" : section;
    }

    private void property(Chain chain, String code, String value, Position at) {
        boolean own = !entity.equals("VERTEX");
        switch (code) {
            case "8" -> chain.layer = own ? value : chain.layer;
            case "67" -> chain.onPaper = value.equals("1");
            case "70" -> chain.flags = own ? (int) number(value, at) : chain.flags;
            case "230" -> chain.mirrored = number(value, at) < 0;
            case "10" -> x = number(value, at);
            case "20" -> {
                // The point of an old-style header is a dummy.
                if (!entity.equals("POLYLINE")) {
                    chain.corners.add(new Located(new Point(x, number(value, at)), at));
                }
            }
            case "42" -> chain.bulges.put(chain.corners.size() - 1, number(value, at));
            default -> {}
        }
    }

    private List<Located> points(Chain chain, BigDecimal scale) {
        if ((chain.flags & 4) != 0) {
            throw new BadInput(new Position(file, 1, 1), "the polyline is smoothed to a spline; undo the smoothing");
        }
        List<Located> points = new ArrayList<>();
        int count = chain.corners.size();
        for (int i = 0; i < count && points.size() <= PointSource.MOST_POINTS; i++) {
            Located corner = chain.corners.get(i);
            boolean goesOn = i + 1 < count || (chain.flags & 1) != 0;
            for (Point point : piece(
                    corner.point(),
                    chain.corners.get((i + 1) % count).point(),
                    goesOn ? chain.bulges.getOrDefault(i, 0.0) : 0)) {
                points.add(new Located(
                        new Point(scaled(chain.mirrored ? -point.x() : point.x(), scale), scaled(point.y(), scale)),
                        corner.position()));
            }
        }
        return points;
    }

    /** A piece without its end. The bulge is the tangent of a quarter of the arc's angle. */
    private static List<Point> piece(Point from, Point to, double bulge) {
        List<Point> points = new ArrayList<>(List.of(from));
        if (Math.abs(bulge) > 1e-9) {
            double sweep = 4 * Math.toDegrees(StrictMath.atan(bulge));
            Point centre = from.toward(to, 0.5).plus(from.to(to).normal().times((1 - bulge * bulge) / (4 * bulge)));
            int pieces = (int) Math.ceil(Math.abs(sweep) / ARC_STEP - 1e-9);
            for (int i = 1; i < pieces; i++) {
                points.add(centre.plus(centre.to(from).turned(sweep * i / pieces)));
            }
        }
        return points;
    }

    private static double scaled(double value, BigDecimal scale) {
        return BigDecimal.valueOf(value).multiply(scale).doubleValue();
    }

    private static double number(String value, Position at) {
        double number = Numbers.parse(value).orElse(Double.NaN);
        if (!Range.ANY.holds(number)) {
            throw new BadInput(at, "a number is damaged here; save the drawing again as ASCII DXF");
        }
        return number;
    }
}
