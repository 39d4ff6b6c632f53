package org.graphostat.internal.render.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.StandaloneText;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.CsvReport;
import org.graphostat.internal.render.export.DxfWriter;
import org.graphostat.internal.render.export.JsonReport;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.html.Lesson;
import org.graphostat.internal.render.html.Task;
import org.graphostat.internal.render.picture.Glyphs;
import org.graphostat.internal.render.picture.PdfWriter;
import org.graphostat.internal.render.picture.PngWriter;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** Files that are made in memory, for a {@link Destination} to write together or not at all. */
public final class Outputs {
    private static final Seal PLAYGROUND = Seal.of("playground");

    private final Style style;
    private final Map<Path, Output> files = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Leftovers> leftovers = new ArrayList<>();
    private final Map<Path, Predicate<byte[]>> retired = new LinkedHashMap<>();

    /** A file's content, and how to tell that an older file of its name is ours. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on to be written, and never compared as a record.
    record Output(byte[] content, Predicate<byte[]> ours) {}

    public Outputs(Style style) {
        this.style = style;
    }

    /** For files that are no sheets. */
    public Outputs() {
        this(new Style(Paper.A4, Language.EN, false, Style.DOTS_PER_INCH));
    }

    /** Adds a report in a format; {@code pages} are its sheets, which JSON and CSV do without. A lesson holds its {@code source}. */
    public void add(Stem stem, Format format, Report report, List<Page> pages, Seal seal, Source source) {
        Path file = stem.with(format.ending());
        switch (format) {
            case SVG, PNG, PDF -> sheets(stem, format, pages, seal);
            case JSON -> text(file, format, JsonReport.write(report, style.language()));
            case DXF -> put(file, format, seal.onDxf(DxfWriter.write(report, pages)));
            case HTML -> {
                List<Page> unbroken = style.figures(report).stream()
                        .map(page -> page.with(Slides.unbroken(report, page)))
                        .toList();
                put(
                        file,
                        format,
                        seal.onMarkup(Lesson.write(
                                report, style.inked(unbroken), StandaloneText.of(source), style.blackAndWhite())));
            }
            case CSV -> {
                text(file, format, CsvReport.results(report));
                for (Table table : report.construction().tables()) {
                    List<String> columns =
                            table.columns().stream().map(Topic::key).toList();
                    text(
                            stem.with("." + table.key() + format.ending()),
                            CsvReport.table(table, style.language(), report.units()),
                            old -> OwnTables.isTable(old, table.key(), columns));
                }
            }
        }
    }

    /** Adds a page that sets a task; {@code worksheet} is what it prints. */
    public void practice(Stem stem, Report report, List<Page> worksheet, Seal seal, Source source, Task task) {
        String page = task.write(report, style.inked(worksheet), StandaloneText.of(source), style.blackAndWhite());
        put(stem.with(Format.HTML.ending()), Format.HTML, seal.onMarkup(page));
    }

    /** Adds pages as pictures: one PDF, or else a file for each. */
    public void sheets(Stem stem, Format format, List<Page> pages, Seal seal) {
        pictures(format, pages, seal, stem.with(format.ending()), index -> stem.sheet(index, format));
    }

    /** Adds a picture for the given figure and for each step. */
    public void slides(Stem stem, Format format, Report report, Seal seal) {
        pictures(
                format,
                Slides.of(report, style.figures(report)),
                seal,
                stem.with(".steps" + format.ending()),
                step -> stem.step(step, format));
    }

    /** Only an older playground gives way to it, and no lesson. */
    public void playground(Path file, String page) {
        byte[] content = PLAYGROUND.onMarkup(page);
        files.put(file, new Output(content, old -> Seal.in(old).equals(Seal.in(content))));
    }

    public void text(Path file, Format format, String text) {
        put(file, format, text.getBytes(UTF_8));
    }

    /** Adds a text; {@code ours} tells by its content whether an older file may give way. */
    public void text(Path file, String text, Predicate<byte[]> ours) {
        files.put(file, new Output(text.getBytes(UTF_8), ours));
    }

    /** Adds a text that is there to be edited, so that any other under its name is the user's. */
    public void problem(Path file, String text) {
        text(file, text, old -> false);
    }

    /** Of the older files under the names added so far, lets only those give way that are also of this {@code kind}. */
    public void replaceOnly(Predicate<byte[]> kind) {
        files.replaceAll(
                (file, output) -> new Output(output.content(), output.ours().and(kind)));
    }

    /** Has stale files removed, once the new ones are written. */
    public void supersede(Leftovers stale) {
        leftovers.add(stale);
    }

    /** The same for one file, if it is there and {@code ours}. */
    public void retire(Path file, Predicate<byte[]> ours) {
        retired.put(file, ours);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public Set<Path> files() {
        return files.keySet();
    }

    Output get(Path file) {
        return Objects.requireNonNull(files.get(file));
    }

    Set<String> warnings() {
        return warnings;
    }

    List<Leftovers> leftovers() {
        return leftovers;
    }

    Map<Path, Predicate<byte[]>> retired() {
        return retired;
    }

    private void put(Path file, Format format, byte[] content) {
        files.put(file, new Output(content, old -> Provenance.isOurs(format, old)));
    }

    private void pictures(Format format, List<Page> coloured, Seal seal, Path whole, IntFunction<Path> numbered) {
        List<Page> pages = style.inked(coloured);
        String lacking = format == Format.SVG ? "" : Glyphs.lacking(pages);
        if (!lacking.isEmpty()) {
            warnings.add("PNG and PDF have no letters for '" + lacking + "' and show boxes; SVG and HTML keep them");
        }
        if (format == Format.PDF) {
            put(whole, format, PdfWriter.write(pages, seal));
            return;
        }
        for (int i = 0; i < pages.size(); i++) {
            put(
                    numbered.apply(i),
                    format,
                    format == Format.PNG
                            ? seal.onPng(PngWriter.write(pages.get(i), style.dotsPerInch()))
                            : seal.onMarkup(SvgWriter.write(pages.get(i))));
        }
    }
}
