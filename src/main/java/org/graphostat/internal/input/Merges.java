package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What an edit must write out in a file with merge keys. A merged value stands in the text of another block. So that a
 * change reaches only the block that it names, that block gets a key of its own; and a block that would inherit the
 * change gets one with the old value.
 */
final class Merges {
    /** A key that is to be written into a block, with its value as YAML. */
    record OwnKey(Node.Mapping block, String key, String value) {}

    /** The first key on the way to a value that its block has only by a merge. */
    private record Inherited(Node.Mapping block, String path, Node.Member member) {}

    /** @param lends whether a block on the way to the value has an anchor, so that others may merge it */
    private record Value(String path, Node node, Optional<Inherited> inherited, boolean lends) {}

    private final Source source;
    private final Map<String, String> changes;
    private final List<Value> values = new ArrayList<>();

    /** {@code changes} are the new values, as YAML, by their paths. */
    Merges(Source source, Map<String, String> changes) {
        this.source = source;
        this.changes = changes;
        if (source.text().contains("<<")) {
            collect(new Value("", source.root(), Optional.empty(), false));
        }
    }

    private void collect(Value at) {
        String prefix = at.path().isEmpty() ? "" : at.path() + ".";
        boolean lends = at.lends()
                || (at.inherited().isEmpty()
                        && source.text().startsWith("&", at.node().position().start()));
        if (at.node() instanceof Node.Mapping block) {
            block.members().forEach((name, member) -> {
                Optional<Inherited> inherited = at.inherited().isEmpty() && member.isMerged()
                        ? Optional.of(new Inherited(block, prefix + name, member))
                        : at.inherited();
                collect(new Value(prefix + name, member.value(), inherited, lends));
            });
        } else if (at.node() instanceof Node.Sequence list && list.position().start() >= 0) {
            for (int i = 0; i < list.items().size(); i++) {
                collect(new Value(prefix + i, list.items().get(i), at.inherited(), lends));
            }
        } else {
            values.add(at);
        }
    }

    boolean isInherited(String path) {
        return values.stream()
                .anyMatch(
                        value -> value.path().equals(path) && value.inherited().isPresent());
    }

    List<OwnKey> ownKeys() {
        Set<Position> passedOn = new HashSet<>();
        for (Value value : values) {
            if (changes.containsKey(value.path()) && (value.inherited().isEmpty() || value.lends())) {
                passedOn.add(value.node().position());
            }
        }
        // By the block's place, since an alias gives one block several paths.
        Map<String, OwnKey> keys = new LinkedHashMap<>();
        for (Value value : values) {
            boolean changed = changes.containsKey(value.path());
            if (value.inherited().isPresent()
                    && (changed || passedOn.contains(value.node().position()))) {
                Inherited from = value.inherited().get();
                String key = from.member().key().text();
                keys.merge(
                        from.block().position() + key,
                        new OwnKey(from.block(), key, yaml(from.member().value(), from.path())),
                        (earlier, later) -> changed ? later : earlier);
            }
        }
        return List.copyOf(keys.values());
    }

    private String yaml(Node node, String path) {
        if (node.position().start() < 0) {
            throw new BadInput(
                    node.position(), "'" + path + "' is merged with << and names a file; write it out in its block");
        } else if (node instanceof Node.Mapping block) {
            List<String> members = new ArrayList<>();
            block.members()
                    .forEach((name, member) ->
                            members.add(Source.quoted(name) + ": " + yaml(member.value(), path + "." + name)));
            return "{" + String.join(", ", members) + "}";
        } else if (node instanceof Node.Sequence list) {
            List<String> items = new ArrayList<>();
            for (int i = 0; i < list.items().size(); i++) {
                items.add(yaml(list.items().get(i), path + "." + i));
            }
            return "[" + String.join(", ", items) + "]";
        }
        return changes.getOrDefault(path, Source.quoted(source.shown(path)));
    }
}
