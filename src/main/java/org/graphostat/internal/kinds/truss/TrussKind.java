package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.text.Quantity;

/** Reads {@code kind: truss}, and refuses what is not statically determinate. */
public final class TrussKind implements Kind {
    private enum Method {
        CULMANN,
        RITTER
    }

    private static final int MOST = 20_000;
    private static final double UPRIGHT = 90;
    private static final Type<List<String>> PAIR = new Type.Series<>(new Type.Words(), 2, 2);
    private static final Key<Map<String, Point>> NODES = Key.of(
            "nodes", new Type.Named<>(new Type.Pair(Quantity.LENGTH)), "the joints, such as {A: [0, 0], B: [4, 0]}");
    private static final Key<List<List<String>>> MEMBERS =
            Key.of("members", new Type.Series<>(PAIR, 1, MOST), "the bars, such as [[A, B], [B, C]]");
    private static final Key<Double> ROLLER = Key.number(
                    "roller", Quantity.ANGLE, Range.from(-360, 360), "the reaction's direction")
            .required();
    private static final Key<Map<String, Node>> SUPPORTS = Key.of(
            "supports",
            new Type.Named<>(new Type.Free("`pin`, `roller`, or `{roller: 60}` with the reaction's direction")),
            "the joints that are held, such as {A: pin, C: roller}; a generated truss has those two by default");
    private static final Key<Map<String, Point>> LOADS =
            Key.of("loads", new Type.Named<>(new Type.Pair(Quantity.FORCE)), "forces on joints, such as {C: [0, -10]}");

    private static final Key<Generator.Pattern> TYPE = Key.choice(
                    "type", Generator.Pattern.values(), "the pattern of the web")
            .required();
    private static final Key<Double> SPAN = Key.number("span", Quantity.LENGTH, Range.POSITIVE, "between the supports")
            .required();
    private static final Key<Double> HEIGHT = Key.number(
                    "height", Quantity.LENGTH, Range.POSITIVE, "between the chords, or to the ridge")
            .required();
    private static final Key<Integer> PANELS = Key.count(
            "panels", 2, MOST / 4, "default 6; a Warren roof takes an odd number, default 5; a Fink 4 or 8, default 8");
    private static final Key<Boolean> ROOF = Key.flag("roof", "a gable instead of level chords; a Fink is always one");
    private static final Key<Double> LOAD = Key.number(
            "load",
            Quantity.LINE_FORCE,
            Range.ANY,
            "downward, per length in plan: on a roof's rafters, else on the lower chord");
    private static final Key<Double> WIND =
            Key.number("wind", Quantity.LINE_FORCE, Range.ANY, "per length, pressing square on a roof's left rafter");
    private static final Key<Block> GENERATE = Key.block(
            "generate",
            "instead of nodes and members: a standard truss, with joints L0, L1, … below and U1, U2, … above",
            TYPE,
            SPAN,
            HEIGHT,
            PANELS,
            ROOF,
            LOAD,
            WIND);

    private static final Key<List<List<String>>> CUT = Key.of(
                    "members", new Type.Series<>(PAIR, 3, 3), "the three bars that are cut")
            .required();
    private static final Key<Method> METHOD = Key.choice("method", Method.values(), "default culmann");
    private static final Key<Block> SECTION = Key.block("section", "also finds three bars by a section", CUT, METHOD);

    @Override
    public String name() {
        return "truss";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(NODES, MEMBERS, GENERATE, SUPPORTS, LOADS, SECTION);
    }

    @Override
    public Problem read(Block file) {
        file.atMostOne(GENERATE, NODES);
        file.atMostOne(GENERATE, MEMBERS);
        Optional<Generator> generator = file.find(GENERATE).map(TrussKind::generator);
        Generator.Frame frame = generator
                .map(Generator::frame)
                .orElseGet(() -> new Generator.Frame(file.get(NODES), file.get(MEMBERS), new HashMap<>(), ""));
        List<String> names = List.copyOf(frame.joints().keySet());
        Map<String, Integer> numbers = new LinkedHashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        List<Framework.Member> members = new ArrayList<>();
        for (List<String> pair : frame.members()) {
            members.add(member(pair, numbers, "members." + members.size()));
        }
        List<Vector> loads = new ArrayList<>(names.stream()
                .map(name -> frame.loads().getOrDefault(name, Vector.ZERO))
                .toList());
        file.get(LOADS, Map.of()).forEach((name, force) -> {
            int joint = joint(name, numbers, "loads." + name);
            loads.set(joint, loads.get(joint).plus(Point.ORIGIN.to(force)));
        });
        List<Framework.Hold> holds = new ArrayList<>();
        if (file.has(GENERATE) && !file.has(SUPPORTS)) {
            holds.addAll(List.of(
                    new Framework.Hold(0, 0),
                    new Framework.Hold(0, UPRIGHT),
                    new Framework.Hold(names.indexOf(frame.right()), UPRIGHT)));
        } else {
            file.get(SUPPORTS)
                    .forEach((name, support) -> directions(support)
                            .forEach(direction -> holds.add(
                                    new Framework.Hold(joint(name, numbers, "supports." + name), direction))));
        }
        Point origin = frame.joints().values().iterator().next();
        Framework truss = new Framework(
                names,
                frame.joints().values().stream()
                        .map(point -> point.relativeTo(origin))
                        .toList(),
                members,
                holds,
                loads,
                file.find(SECTION).map(block -> cut(block, members, numbers)));
        TrussCheck.check(truss);
        return new Truss(truss, new Notation(truss), generator, file.get(LOADS, Map.of()), origin);
    }

    /** What {@code generate} stands for, so that it can be written out. */
    public static Generator.Frame generated(Block file) {
        return generator(file.get(GENERATE)).frame();
    }

    private static Generator generator(Block block) {
        Generator.Pattern pattern = block.get(TYPE);
        boolean fink = pattern == Generator.Pattern.FINK;
        boolean roof = block.get(ROOF, fink);
        boolean odd = roof && pattern == Generator.Pattern.WARREN;
        int panels = block.get(PANELS, fink ? 8 : odd ? 5 : 6);
        if (fink ? panels != 4 && panels != 8 : roof && panels % 2 != (odd ? 1 : 0)) {
            throw new Refusal(
                    "generate.panels",
                    "with %s panels this roof has no joint at its ridge; use %s",
                    panels,
                    fink ? "4 or 8" : odd ? "an odd number" : "an even number");
        }
        if (fink && (!roof || block.get(HEIGHT) >= block.get(SPAN) / 2)) {
            throw new Refusal(
                    "generate", "a Fink truss is a roof flatter than 45°; lower its height, or choose another type");
        }
        if (block.has(WIND) && !roof) {
            throw new Refusal(
                    "generate.wind",
                    "'wind' presses on a roof's rafter; add 'roof: true', or give the forces under 'loads'");
        }
        return new Generator(
                pattern, block.get(SPAN), block.get(HEIGHT), panels, roof, block.get(LOAD, 0.0), block.get(WIND, 0.0));
    }

    private static List<Double> directions(Node support) {
        if (support instanceof Node.Mapping) {
            return List.of(Block.check(support, "supports", List.of(ROLLER)).get(ROLLER));
        }
        return Type.pick(support, "supports", List.of("pin", "roller")) == 0 ? List.of(0.0, UPRIGHT) : List.of(UPRIGHT);
    }

    private static Framework.Member member(List<String> pair, Map<String, Integer> numbers, String path) {
        return new Framework.Member(joint(pair.get(0), numbers, path + ".0"), joint(pair.get(1), numbers, path + ".1"));
    }

    private static int joint(String name, Map<String, Integer> numbers, String path) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new Refusal(
                    path, "there is no node '%s'; %s", name, Spelling.advice(name, List.copyOf(numbers.keySet())));
        }
        return number;
    }

    private static Framework.Cut cut(Block block, List<Framework.Member> members, Map<String, Integer> numbers) {
        List<Integer> cut = new ArrayList<>();
        for (List<String> pair : block.get(CUT)) {
            String path = "section.members." + cut.size();
            Framework.Member named = member(pair, numbers, path);
            int index =
                    Math.max(members.indexOf(named), members.indexOf(new Framework.Member(named.to(), named.from())));
            if (index < 0 || cut.contains(index)) {
                throw new Refusal(
                        path,
                        "%s-%s is not a bar, or is named twice; name three different bars",
                        pair.get(0),
                        pair.get(1));
            }
            cut.add(index);
        }
        return new Framework.Cut(cut, block.get(METHOD, Method.CULMANN) == Method.RITTER);
    }
}
