package org.graphostat.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.graphostat.internal.app.cli.Main;

/** One run of the command inside the test's own process. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    public Cli expecting(int wanted) {
        assertThat(status).as(out + err).isEqualTo(wanted);
        return this;
    }

    /** The rows of a CSV text, each by its headings. */
    public static List<Map<String, String>> rows(String csv) {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
