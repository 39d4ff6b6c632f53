package org.graphostat.internal.kinds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.report.Claim;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Units;

/** Reads the block {@code claims}. Which keys it may have is known only once the problem is solved. */
final class Claims {
    private static final Key<String> TOLERANCE = Key.of("tolerance", new Type.Words(), "an amount, or a percentage");
    private static final double DEFAULT_SHARE = 0.01;

    private Claims() {}

    static List<Claim> read(Node node, Report report) {
        if (!(node instanceof Node.Mapping claims)) {
            throw new BadInput(
                    node.position(),
                    "'claims' needs a block of results and values, not " + node.shown()
                            + "; write for instance 'claims: {thrust: 141.8}'");
        }
        Map<String, Topic> topics = new LinkedHashMap<>();
        for (Result result : report.results()) {
            topics.put(result.topic().key(), result.topic());
        }
        List<String> keys = List.copyOf(topics.keySet());
        List<Claim> read = new ArrayList<>();
        List<BadInput.Fault> faults = new ArrayList<>();
        for (Node.Member member : claims.members().values()) {
            String key = member.key().text();
            Topic topic = topics.getOrDefault(key, topics.get(Normaliser.spelt(key)));
            try {
                if (topic == null) {
                    throw new BadInput(
                            member.key().position(),
                            "this problem has no result " + member.key().shown() + "; " + Spelling.advice(key, keys));
                }
                if (read.stream().anyMatch(claim -> claim.key().equals(topic.key()))) {
                    throw new BadInput(member.key().position(), member.key().shown() + " is claimed twice; keep one");
                }
                read.add(claim(topic, member.value(), report.units()));
            } catch (BadInput e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return read;
    }

    private static Claim claim(Topic topic, Node written, Units units) {
        Type<Double> number = new Type.Amount(topic.quantity(), Range.ANY);
        Key<Double> amount = Key.of("value", number, "the claimed number").required();
        List<Key<?>> keys = List.of(amount, TOLERANCE);
        Normaliser tidy = new Normaliser(units, PointFiles.NONE);
        Node node = tidy.value(
                written, written instanceof Node.Mapping ? new Type.Keys(keys) : number, "claims." + topic.key());
        if (!tidy.faults().isEmpty()) {
            throw new BadInput(tidy.faults());
        }
        if (!(node instanceof Node.Mapping)) {
            double value = number.read(node, topic.key());
            return new Claim(topic.key(), value, DEFAULT_SHARE * Math.abs(value));
        }
        Block block = Block.check(node, topic.key(), keys);
        double value = block.get(amount);
        return new Claim(
                topic.key(),
                value,
                tolerance(block.get(TOLERANCE, "1%"), value, topic.quantity().unit(units), block.position(TOLERANCE)));
    }

    private static double tolerance(String written, double value, String unit, Position at) {
        boolean share = written.strip().endsWith("%");
        String remedy = "write an amount like 0.5 or a share like \"0.5%\"";
        try {
            double amount = Amounts.read(written, share ? "" : unit, false);
            if (Range.NOT_NEGATIVE.holds(amount)) {
                return share ? amount * Math.abs(value) : amount;
            }
        } catch (Amounts.Unreadable e) {
            throw new BadInput(at, "this is not a tolerance; " + remedy);
        }
        throw new BadInput(at, "this is not a tolerance; " + remedy + ", not negative");
    }
}
