package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The records of a text DXF, sorted into header, layers, blocks and entities. Names are the same in any case. */
final class DxfFile {
    private final List<DxfEntity> entities = new ArrayList<>();
    private final Map<String, DxfEntity> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> off = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private int unit;
    private String section = "";

    /** Where the next entity belongs: in the drawing, or in the block that is being defined. */
    private List<DxfEntity> owner = entities;

    private DxfFile() {}

    static DxfFile parse(String text, String file) {
        DxfFile drawing = new DxfFile();
        DxfEntity open = new DxfEntity("", new Position(file, 1, 1), new ArrayList<>(), List.of());
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line += 2) {
            int code = code(lines.next().strip(), file, line);
            String value = lines.hasNext() ? lines.next().strip() : "";
            if (code != 0) {
                open.groups().add(new DxfEntity.Group(code, value, line + 1));
                continue;
            }
            drawing.file(open);
            String type = value.toUpperCase(Locale.ROOT);
            if (type.equals("EOF")) {
                return drawing;
            }
            open = new DxfEntity(type, new Position(file, line + 1, 1), new ArrayList<>(), new ArrayList<>());
        }
        throw new BadInput(new Position(file, 1, 1), "this DXF is cut short, or is none; save it again as ASCII DXF");
    }

    private static int code(String written, String file, int line) {
        try {
            return Integer.parseInt(written);
        } catch (NumberFormatException e) {
            throw new BadInput(
                    new Position(file, line, 1),
                    "a group code should stand here, so this DXF is damaged, or is none; save it again as ASCII DXF");
        }
    }

    private void file(DxfEntity record) {
        String type = record.type();
        if (type.equals("SECTION")) {
            section = record.name(2).toUpperCase(Locale.ROOT);
            owner = section.equals("ENTITIES") ? entities : new ArrayList<>();
            header(record);
        } else if (type.equals("ENDSEC") || type.equals("ENDBLK")) {
            owner = new ArrayList<>();
        } else if (section.equals("TABLES") && type.equals("LAYER")) {
            if (record.flagged(1)) {
                frozen.add(record.name(2));
            } else if (record.number(62, 7) < 0) {
                off.add(record.name(2));
            }
        } else if (section.equals("BLOCKS") && type.equals("BLOCK")) {
            blocks.put(record.name(2), record);
            owner = record.parts();
        } else if (type.equals("VERTEX")
                && !owner.isEmpty()
                && owner.get(owner.size() - 1).type().equals("POLYLINE")) {
            owner.get(owner.size() - 1).parts().add(record);
        } else if (!type.equals("SEQEND") && !type.isEmpty() && !section.equals("OBJECTS")) {
            owner.add(record);
        }
    }

    private void header(DxfEntity record) {
        List<DxfEntity.Group> groups = record.groups();
        for (int i = 1; i < groups.size(); i++) {
            if (groups.get(i - 1).code() == 9 && groups.get(i - 1).value().equalsIgnoreCase("$INSUNITS")) {
                unit = (int) record.number(groups.get(i));
            }
        }
    }

    /** Those of the model, and of the layout that was open. */
    List<DxfEntity> entities() {
        return entities;
    }

    /** The entities of the other layouts, which are kept as blocks. */
    List<DxfEntity> layouts() {
        return blocks.entrySet().stream()
                .filter(block -> block.getKey().matches("(?i)[*$]paper_space.*"))
                .flatMap(block -> block.getValue().parts().stream())
                .toList();
    }

    Optional<DxfEntity> block(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    boolean isFrozen(String layer) {
        return frozen.contains(layer);
    }

    boolean isOff(String layer) {
        return off.contains(layer);
    }

    /** The value of $INSUNITS; 0 if there is none. */
    int unit() {
        return unit;
    }
}
