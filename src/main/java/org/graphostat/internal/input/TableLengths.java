package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphostat.internal.input.Spreadsheet.Row;
import org.graphostat.text.Text;

/** Reads some columns of a table as lengths: finds their units, and tells decimal signs from thousands marks. */
final class TableLengths {
    private static final int MOST_FAULTS = 20;
    private static final Pattern CELL = Pattern.compile("([-+−–]?[.,]?\\d(?:[\\d.,'’ ]*\\d)?(?:[eE][-+]?\\d+)?) *(.*)");

    /** 1.200 or 1,200: a little more than one, or more than a thousand. */
    private static final Pattern TWO_WAYS = Pattern.compile("[-+−–]?[1-9]\\d{0,2}([.,])\\d{3}");

    /** Thousands marks that can be nothing else. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+−–]?\\d{1,3}([.,])\\d{3}(?:(?:\\1\\d{3})+|(?:\\1\\d{3})*(?!\\1)[.,]\\d+)");

    /** 1+25.50 in feet, and 0+125.50 in metres. */
    private static final Pattern STATION = Pattern.compile("(-?\\d+)\\+(\\d{2,3}(?:[.,]\\d+)?)");

    private static final Pattern SIDE = Pattern.compile("(?i)([\\d.,]+) *([lr])t?\\.?|([lr])t?\\.? *([\\d.,]+)");

    private final TableParts table;
    private final List<Integer> columns;
    private final PointRequest request;
    private final Set<String> decimalSigns = new LinkedHashSet<>();
    private final Set<String> thousandsMarks = new LinkedHashSet<>();
    private final Set<String> converted = new LinkedHashSet<>();
    private final List<Integer> unitColumns;
    private final List<Text> warnings = new ArrayList<>();
    private boolean doubted;

    TableLengths(TableParts table, List<Integer> columns, PointRequest request) {
        this.table = table;
        this.columns = columns;
        this.request = request;
        unitColumns = IntStream.range(0, table.width())
                .filter(i -> table.heading(i).written().matches("(?i)|(.*[ _])?(units?|einheit|uom)([ _].*)?"))
                .filter(i -> table.column(i).stream()
                        .allMatch(cell -> LengthNames.symbol(cell).isPresent()
                                && !(table.heading(i).written().isEmpty() && isCode(cell))))
                .boxed()
                .toList();
        columns.forEach(column -> table.column(column).forEach(this::learnFrom));
    }

    /** The columns that hold nothing but the units of others. */
    List<Integer> unitColumns() {
        return unitColumns;
    }

    /** What the reading has converted or assumed. */
    List<Text> warnings() {
        return warnings;
    }

    /** Surveyors' codes are in capitals: FT is a footing. */
    static boolean isCode(String cell) {
        return cell.matches("[A-Z]+");
    }

    private void learnFrom(String cell) {
        Matcher parts = CELL.matcher(cell);
        if (parts.matches() && !TWO_WAYS.matcher(parts.group(1)).matches()) {
            Matcher grouped = GROUPED.matcher(parts.group(1));
            if (grouped.matches()) {
                thousandsMarks.add(grouped.group(1));
            } else {
                List.of(".", ",").stream().filter(parts.group(1)::contains).forEach(decimalSigns::add);
            }
        }
    }

    /** For each row, the columns' values in the problem's unit. */
    List<double[]> read() {
        List<String> units = units();
        List<double[]> values = new ArrayList<>();
        List<BadInput.Fault> faults = new ArrayList<>();
        for (Row row : table.rows()) {
            double[] lengths = new double[columns.size()];
            int i = 0;
            try {
                for (; i < lengths.length; i++) {
                    lengths[i] = length(row, columns.get(i), units.get(i));
                }
                values.add(lengths);
            } catch (Amounts.Unreadable e) {
                faults.add(new BadInput.Fault(
                        row.position(),
                        "this row is not a point; column " + (columns.get(i) + 1) + " holds "
                                + shown(row.cell(columns.get(i))) + "; " + e.getMessage()));
            }
            if (faults.size() == MOST_FAULTS) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        converted.remove(request.problemUnit());
        if (!converted.isEmpty()) {
            warn("table.converted", table.top(), String.join(", ", converted), request.problemUnit());
        }
        return values;
    }

    /** The unit of each column's bare numbers: the stated one, else its heading's, else a title's. */
    private List<String> units() {
        List<String> units = new ArrayList<>();
        List<String> remarked = table.remarks().stream()
                .flatMap(remark -> LengthNames.statedIn(remark).stream())
                .distinct()
                .toList();
        String stated = request.statedUnit();
        for (int column : columns) {
            ColumnHeading heading = table.heading(column);
            if (!heading.strangeUnit().isEmpty() && heading.unit().isEmpty() && stated.isEmpty()) {
                throw new BadInput(
                        table.top(),
                        "the heading " + shown(heading.written()) + " names " + shown(heading.strangeUnit())
                                + ", and that unit is not known as a length; write mm, cm, m, in or ft there, or state one with 'unit'");
            } else if (heading.unit().isEmpty() && remarked.size() > 1 && stated.isEmpty()) {
                throw new BadInput(
                        table.top(),
                        "the table's titles name the units " + String.join(" and ", remarked)
                                + "; write each column's unit into its heading, like x [cm]");
            }
            units.add(heading.unit().isEmpty() ? remarked.stream().findFirst().orElse("") : heading.unit());
        }
        List<String> named =
                units.stream().filter(unit -> !unit.isEmpty()).distinct().toList();
        if (!stated.isEmpty()) {
            if (!named.stream().allMatch(stated::equalsIgnoreCase)) {
                warn("table.overridden", table.top(), String.join(", ", named), stated);
            }
            return units.stream().map(unit -> stated).toList();
        }
        if (units.contains("") && !named.stream().allMatch(request.problemUnit()::equals)) {
            warn("table.no-unit", table.top(), "" + (columns.get(units.indexOf("")) + 1), request.problemUnit());
        }
        return units;
    }

    private double length(Row row, int column, String headed) throws Amounts.Unreadable {
        String cell = unabridged(row.cell(column), table.heading(column).meaning());
        Matcher parts = CELL.matcher(cell);
        Optional<String> own = parts.matches() ? LengthNames.symbol(parts.group(2)) : Optional.empty();
        double value;
        if (parts.matches() && (own.isPresent() || parts.group(2).matches("[.,]?"))) {
            String unit = own.or(() -> unitBeside(row, column)).orElse(headed);
            if (!unit.isEmpty() && !unit.equals(request.statedUnit())) {
                converted.add(unit);
            }
            String number = plain(parts.group(1), unit, row);
            boolean same = unit.isEmpty() || unit.equals(request.problemUnit());
            value = Amounts.read(same ? number : number + " " + unit, request.problemUnit(), false);
        } else if (cell.matches("[-+]?[\\d.,]+ */ *[\\d.,]+") && !headed.isEmpty()) {
            converted.add(headed);
            value = Amounts.read(cell, "", false) * Amounts.read("1 " + headed, request.problemUnit(), false);
        } else {
            value = Amounts.read(cell, request.problemUnit(), false);
            converted.add(cell.matches(".*(\"|″|''|in)") ? "ft" : request.problemUnit());
        }
        if (!Double.isFinite(value)) {
            throw new Amounts.Unreadable("check the exponent");
        }
        return value;
    }

    private Optional<String> unitBeside(Row row, int column) {
        return unitColumns.stream()
                .filter(i -> i > column)
                .findFirst()
                .or(() -> unitColumns.stream().findFirst())
                .filter(i -> request.statedUnit().isEmpty())
                .flatMap(i -> LengthNames.symbol(row.cell(i)));
    }

    /** A station without its plus, and an offset to the left as a negative one. */
    static String unabridged(String cell, ColumnHeading.Meaning meaning) {
        Matcher station = STATION.matcher(cell);
        Matcher side = SIDE.matcher(cell);
        if (station.matches()) {
            return station.group(1) + station.group(2);
        } else if (meaning == ColumnHeading.Meaning.OFFSET && side.matches()) {
            return side.replaceFirst("$2$3$1$4").replaceFirst("[lL]", "-").replaceFirst("[rR]", "");
        }
        return cell;
    }

    /** A number that can be read in two ways is read as the table's other numbers show. */
    private String plain(String number, String unit, Row row) throws Amounts.Unreadable {
        Matcher grouped = GROUPED.matcher(number);
        Matcher twoWays = TWO_WAYS.matcher(number);
        if (grouped.matches()) {
            return number.replace(grouped.group(1), "").replace(',', '.');
        } else if (!twoWays.matches()) {
            return number;
        }
        String sign = twoWays.group(1);
        boolean point = sign.equals(".");
        String small = number.replace(',', '.');
        String large = number.replace(sign, "");
        if (thousandsMarks.contains(sign) && !decimalSigns.contains(sign)) {
            return large;
        } else if (decimalSigns.equals(Set.of(sign)) && !thousandsMarks.contains(sign)) {
            return small;
        }
        // Nobody measures a structure to a thousandth of a millimetre.
        boolean fine = unit.equalsIgnoreCase("mm") || unit.equalsIgnoreCase("cm");
        boolean contradicted = thousandsMarks.contains(sign) || decimalSigns.equals(Set.of(point ? "," : "."));
        if (contradicted || (point ? fine && row.delimiter() != ',' : fine || !row.decimalCommas())) {
            throw new Amounts.Unreadable("its " + (point ? "point" : "comma")
                    + " may mark decimals or thousands; write " + large + ", or " + small + "0 for the small number");
        }
        if (!doubted && (fine || row.delimiter() != ',')) {
            doubted = true;
            warn("table.two-ways", row.position(), number, large);
        }
        return small;
    }

    private void warn(String key, Position at, String first, String second) {
        warnings.add(Text.key(key, at.cited(), Text.verbatim(first), Text.verbatim(second)));
    }

    static String shown(String cell) {
        return new Node.Scalar(cell, Position.START).shown();
    }
}
