package org.graphostat.internal.app.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.Field;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.output.Style;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of the register has an example that gives a class its worksheets. */
class ClassSetsTest {
    private static final Style STYLE = new Style(Paper.A4, Language.EN, false, Style.DOTS_PER_INCH);
    private static final int CLASS = 30;

    /** What shows in so many variants is no coincidence. */
    private static final int SAMPLE = 4;

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    static List<String> kinds() {
        return Kinds.names();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aClassCanWorkFromThemAndNobodyCanCopy(String kind) throws IOException {
        List<Example> examples = Example.all().stream()
                .filter(example -> example.kind().equals(kind) && example.text().contains("\nexercise:"))
                .toList();
        assertThat(examples).as("examples of %s with ranges", kind).isNotEmpty();
        for (Example example : examples) {
            Exercise exercise = Exercise.of(ProblemFile.read(example.text(), Path.of("")));
            List<Variant> variants = Lottery.draw(exercise, CLASS, 1, STYLE);
            noAnswersFitTwo(variants);
            if (kind.endsWith("-wall")) {
                assertThat(variants.stream().flatMap(variant -> variant.answers().stream()))
                        .as("answers that a guess of 0 does not meet")
                        .allMatch(answer -> Math.abs(answer.value()) > answer.tolerance());
            }
            List<Variant> sample = variants.subList(0, SAMPLE);
            sample.forEach(ClassSetsTest::holdsAllThatIsGiven);
            for (int i = 0; i < exercise.questions().size(); i++) {
                int question = i;
                assertThat(sample.stream()
                                .filter(variant -> shows(variant, question))
                                .count())
                        .as(
                                "worksheets of %s that give %s away",
                                example.name(), exercise.questions().get(i).key())
                        .isLessThan(SAMPLE - 1);
            }
            labelsAreHeadings(exercise, variants.get(0));
        }
    }

    private static Variant first(String example) throws IOException {
        String text = Files.readString(Path.of("drawings", example + ".yaml"));
        return Lottery.draw(Exercise.of(ProblemFile.read(text, Path.of(""))), 1, 1, STYLE)
                .get(0);
    }

    private static Plot plot(Variant variant, String title) {
        return variant.worksheet().stream()
                .flatMap(page -> page.plots().stream())
                .filter(plot -> plot.view().title().plain(Language.EN, Units.SI).equals(title))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"truss/first, 0, Force polygon", "beam/overhang, 2, Beam", "section/angle, 0, Section"})
    void aMillimetreAtThePrintedScalePasses(String example, int question, String view) throws IOException {
        Variant variant = first(example);
        assertThat(plot(variant, view).scales())
                .filteredOn(scale ->
                        scale.quantity() == variant.asked().get(question).quantity())
                .isNotEmpty()
                .allMatch(scale ->
                        scale.perMillimetre() <= variant.answers().get(question).tolerance() * (1 + 1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gravity-wall/battered | Thrust by Culmann's line    | MASONRY SOIL GROUND LOAD
            gravity-wall/battered | Weights                     | MASONRY
            section/angle         | Strips at 135°              | MASONRY
            section/angle         | Ellipse of inertia and kern | MASONRY
            """)
    void aLaterPanelHoldsTheGivenFigureAndNoMore(String example, String view, String roles) throws IOException {
        assertThat(plot(first(example), view).view().layers().stream()
                        .flatMap(layer -> layer.elements().stream())
                        .map(element -> element.role().name()))
                .containsExactlyInAnyOrder(roles.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cable/uneven-supports | sag        | true
            cable/uneven-supports | max_force  | false
            gravity-wall/battered | base_width | true
            gravity-wall/battered | thrust     | false
            """)
    void aGivenNumberIsNotAskedByDefault(String example, String key, boolean given) throws IOException {
        String text = Files.readString(Path.of("drawings", example + ".yaml")).replaceFirst("  ask: .*", "");
        ProblemFile problem = ProblemFile.read(text, Path.of(""));
        Report report = problem.solveUnclaimed();
        assertThat(Givens.include(problem, report, report.result(key).orElseThrow()))
                .isEqualTo(given);
        assertThat(Exercise.of(problem).questions())
                .hasSize(4)
                .noneMatch(question -> given && question.key().equals(key));
    }

    private static void noAnswersFitTwo(List<Variant> variants) {
        for (int i = 0; i < variants.size(); i++) {
            for (Variant other : variants.subList(0, i)) {
                List<Question.Answer> own = variants.get(i).answers();
                assertThat(IntStream.range(0, own.size()))
                        .anyMatch(k -> Math.abs(own.get(k).value()
                                        - other.answers().get(k).value())
                                > own.get(k).tolerance()
                                        + other.answers().get(k).tolerance());
            }
        }
    }

    private static void holdsAllThatIsGiven(Variant variant) {
        ProblemFile file = ProblemFile.read(variant.text(), Path.of(""));
        List<Double> lettered = lettered(variant);
        for (Field field : file.fields()) {
            double number = Math.abs(file.source().number(field.path()).orElse(0));
            assertThat(number == 0 || field.type() instanceof Type.Words || lettered.contains(number))
                    .as("%s is on the worksheet of%n%s", field.path(), variant.text())
                    .isTrue();
        }
        assertThat(elements(variant.worksheet()))
                .allMatch(element -> element.step() == 0)
                .containsAll(elements(variant.solution())
                        .filter(element -> element.step() == 0
                                && (element.role() != Role.AID
                                        || element.label().isPresent()))
                        .toList());
    }

    private static void labelsAreHeadings(Exercise exercise, Variant variant) {
        Units units = variant.report().units();
        List<Question> questions = variant.asked().stream()
                .map(topic ->
                        new Question(topic.key(), topic.quantity().unit(units), Labels.in(Labels.cell(topic, units))))
                .toList();
        for (int i = 0; i < questions.size(); i++) {
            for (Language language : Language.values()) {
                String unit = exercise.questions().get(i).unit();
                String label = variant.asked().get(i).name().plain(language, units);
                assertThat(new Headings(questions).match((label + " " + unit).strip()))
                        .as(label)
                        .map(Headings.Match::question)
                        .contains(i);
            }
        }
    }

    /** Whether an answer is lettered, or can be measured between two points of the given figure. */
    private static boolean shows(Variant variant, int question) {
        double answer = Math.abs(variant.answers().get(question).value());
        Quantity quantity = variant.asked().get(question).quantity();
        Stream<Double> drawn = layers(variant.worksheet()).flatMap(layer -> {
            List<Point> points = layer.elements().stream()
                    .flatMap(element -> element.shape().points().stream())
                    .distinct()
                    .toList();
            return points.stream()
                    .flatMap(from -> points.stream().flatMap(to -> sizes(from.to(to), layer.axes(), quantity)));
        });
        double printed = Double.parseDouble(
                Text.number(answer, quantity).plain(Language.EN, Units.SI).replaceFirst("·.*", ""));
        return lettered(variant).contains(printed) || drawn.anyMatch(size -> Math.abs(size - answer) <= 1e-5 * answer);
    }

    private static Stream<Double> sizes(Vector between, Axes axes, Quantity quantity) {
        if (quantity == Quantity.ANGLE) {
            return Stream.of(Math.abs(between.angle()));
        }
        return Stream.of(
                axes.x() == quantity ? Math.abs(between.x()) : Double.NaN,
                axes.y() == quantity ? Math.abs(between.y()) : Double.NaN,
                axes.x() == quantity && axes.y() == quantity ? between.length() : Double.NaN);
    }

    private static Stream<Layer> layers(List<Page> pages) {
        return pages.stream().flatMap(page -> page.plots().stream()).flatMap(plot -> plot.view().layers().stream());
    }

    private static Stream<Element> elements(List<Page> pages) {
        return layers(pages).flatMap(layer -> layer.elements().stream());
    }

    private static List<Double> lettered(Variant variant) {
        return variant.worksheet().stream()
                .flatMap(page -> page.parts().stream())
                .flatMap(part -> part.groups().stream())
                .filter(group -> !List.of("heading", "title-block").contains(group.name()))
                .flatMap(group -> group.marks().stream())
                .filter(Mark.Lettering.class::isInstance)
                .flatMap(mark -> ((Mark.Lettering) mark).merged().stream())
                .flatMap(run -> NUMBER.matcher(run.letters()).results())
                .map(found -> Double.parseDouble(found.group()))
                .toList();
    }
}
