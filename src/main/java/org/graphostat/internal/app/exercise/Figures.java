package org.graphostat.internal.app.exercise;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.Spreadsheet;

/** Reads an amount as students write it down: e = 0,39 m, ca. 241, – 45, 7,75·10^-2 or 108 kN/lfm. */
final class Figures {
    private static final Pattern LEAD = Pattern.compile("(?i)^(?:(?:\\p{L}[\\p{L}\\p{Nd}\\p{No}_,.′' -]{0,15})?[=≈] *)?"
            + "(?:(?:ca|circa|approx|about|etwa|rund|rd)\\.? *|[~≈] *)?");
    private static final Pattern POWER = Pattern.compile("([-+]?[\\d.,]{1,30}) *[·⋅*x×] *10"
            + "(?:\\^ *([-+]?\\d{1,2})|\\^\\(([-+]?\\d{1,2})\\)|([⁻⁺]?[⁰¹²³⁴-⁹]{1,2}))((?: *\\p{L}.{0,20})?)");

    /** One point may be a decimal sign. Two can only part thousands. */
    private static final Pattern GROUPED = Pattern.compile("^[-+]?[1-9]\\d{0,2}(?:\\.\\d{3}){2,6}(?![\\d.])");

    private Figures() {}

    /** The value in {@code unit}. A bare number is in the unit that its column is {@code headed} with, if any. */
    static double read(Spreadsheet.Row row, String written, String headed, String unit) throws Amounts.Unreadable {
        String text = LEAD.matcher(written.strip().replaceAll("[−–]", "-"))
                .replaceFirst("")
                .replaceFirst("^([-+]) +", "$1")
                .replaceFirst("(?i)/ ?(?:lfd?\\.? ?m|m run)$", "/m")
                // With a small letter it is also English for the gon.
                .replaceFirst("(?<=\\d) *Grad$", "°");
        Matcher grouped = GROUPED.matcher(text);
        text = grouped.find() ? grouped.group().replace(".", "") + text.substring(grouped.end()) : text;
        Matcher power = POWER.matcher(text);
        if (!power.matches()) {
            return amount(row, text, headed, unit);
        }
        String exponent = power.group(2) != null ? power.group(2) : power.group(power.group(3) != null ? 3 : 4);
        return amount(row, power.group(1) + power.group(5), headed, unit)
                * Double.parseDouble("1e" + lowered(exponent));
    }

    private static String lowered(String exponent) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < exponent.length(); i++) {
            int raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".indexOf(exponent.charAt(i));
            plain.append(raised < 0 ? exponent.charAt(i) : "0123456789-+".charAt(raised));
        }
        return plain.toString();
    }

    private static double amount(Spreadsheet.Row row, String text, String headed, String unit)
            throws Amounts.Unreadable {
        // A unit such as cm4 ends in a figure, as a bare number does.
        return row.with(List.of(text)).amount(0, text.matches(".*(?:m|in|ft)\\^?\\d") ? "" : headed, unit);
    }
}
