package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graphostat.internal.input.DxfModel.Item;
import org.graphostat.text.Text;

/** Names entities by count, type, layer and the line of the first. */
final class DxfInventory {
    /** A sheet has no room for more entries; beyond them, layers are counted together. */
    private static final int MOST_ENTRIES = 12;

    private DxfInventory() {}

    static Text of(List<Item> items) {
        List<List<Item>> groups = grouped(items, item -> List.of(kind(item), item.layer(), item.block()));
        List<Text> entries = new ArrayList<>();
        int single = groups.size() > MOST_ENTRIES ? MOST_ENTRIES / 2 : groups.size();
        groups.subList(0, single).forEach(group -> entries.add(entry(group)));
        List<Item> rest = groups.subList(single, groups.size()).stream()
                .flatMap(List::stream)
                .toList();
        grouped(rest, item -> List.of(kind(item))).forEach(group -> entries.add(entry(group)));
        return Text.join("; ", entries);
    }

    private static List<List<Item>> grouped(List<Item> items, Function<Item, List<String>> by) {
        Map<List<String>, List<Item>> groups =
                items.stream().collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
        return List.copyOf(groups.values());
    }

    /** An INSERT is left over only if its block is missing, empty or in another file. */
    private static String kind(Item item) {
        DxfEntity entity = item.entity();
        return entity.type().equals("INSERT") ? "INSERT " + entity.name(2) : entity.type();
    }

    private static Text entry(List<Item> group) {
        Item first = group.get(0);
        long layers = group.stream().map(Item::layer).distinct().count();
        boolean oneBlock = !first.block().isEmpty()
                && group.stream().allMatch(item -> item.block().equals(first.block()));
        return Text.key(
                layers > 1 ? "cad.entry-layers" : oneBlock ? "cad.entry-block" : "cad.entry",
                Text.verbatim(Integer.toString(group.size())),
                shown(kind(first)),
                shown(first.layer()),
                Text.verbatim(Integer.toString(first.entity().at().line())),
                layers > 1 ? Text.verbatim(Long.toString(layers - 1)) : shown(first.block()));
    }

    private static Text shown(String name) {
        String quoted = new Node.Scalar(name, Position.START).shown();
        return Text.verbatim(name.isEmpty() ? "?" : quoted.substring(1, quoted.length() - 1));
    }
}
