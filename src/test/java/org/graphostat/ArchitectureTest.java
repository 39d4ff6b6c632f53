package org.graphostat;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.graphostat");

    private static final String INTERNAL = "org.graphostat.internal.";
    private static final List<String> FOLDERS = List.of("input", "mechanics", "kinds", "render", "app");

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(MAIN);
    }

    private static String[] in(String... packages) {
        return packages;
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.graphostat.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void formulasKnowNeitherBoardNorKernel() {
        forbid(in("..formula.."), "..construction..", "..wedge..", "..figure..", "..statics..", "org.locationtech..");
        noClasses()
                .that()
                .resideInAPackage("..formula..")
                .or()
                .haveSimpleNameEndingWith("Formulas")
                .should()
                .callMethodWhere(describe("an operation of the kernel or the board", ArchitectureTest::draws))
                .check(MAIN);
    }

    private static boolean draws(JavaMethodCall call) {
        return call.getTargetOwner().getPackageName().matches(".*\\.(geometry|construction|wedge|figure|statics)")
                && !Set.of("x", "y", "from", "to", "corners").contains(call.getName());
    }

    @Test
    void constructionsKnowNoFormula() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..formula..")
                .and()
                .haveNameNotMatching(".*Formulas(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..formula..", "org.apache.commons.math3..")
                .check(MAIN);
    }

    /** The formulas are entered through {@code compute} alone. A truss also asks them whether it is to be refused. */
    private static final ArchRule FORMULAS_ONLY_COMPUTE = noClasses()
            .that()
            .haveNameNotMatching(".*(Formulas|TrussCheck)(\\$.*)?")
            .should()
            .accessTargetWhere(describe(
                    "a *Formulas class outside compute()",
                    access -> access.getTargetOwner().getName().matches(".*Formulas(\\$.*)?")
                            && !access.getOrigin().getName().equals("compute")));

    private static final ArchRule NO_ONE_ASKS_FOR_THE_ANSWER = noClasses()
            .that()
            .resideOutsideOfPackage("..internal.kinds")
            .should()
            .accessTargetWhere(describe(
                    "a problem's compute()",
                    access -> access.getName().equals("compute")
                            && access.getTargetOwner().isAssignableTo(Problem.class)));

    @Test
    void constructionsUseNoFormulasClass() {
        FORMULAS_ONLY_COMPUTE.check(MAIN);
        NO_ONE_ASKS_FOR_THE_ANSWER.check(MAIN);
        noClasses()
                .that()
                .haveSimpleName("TrussCheck")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..construction..")
                .check(MAIN);
    }

    private static final class PlantedFormulas {
        static double answer() {
            return 1;
        }
    }

    private static final class Calls {
        double draw() {
            return PlantedFormulas.answer();
        }
    }

    private static final class Refers {
        DoubleSupplier draw() {
            return PlantedFormulas::answer;
        }
    }

    private static final class AsksTheProblem {
        int draw(Problem problem) {
            return problem.compute().size();
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Calls.class, Refers.class, AsksTheProblem.class})
    void aConstructionThatCheatsIsCaught(Class<?> cheat) {
        JavaClasses planted = new ClassFileImporter().importClasses(cheat, PlantedFormulas.class, Problem.class);
        assertThat(CompositeArchRule.of(FORMULAS_ONLY_COMPUTE)
                        .and(NO_ONE_ASKS_FOR_THE_ANSWER)
                        .evaluate(planted)
                        .getFailureReport()
                        .getDetails())
                .singleElement()
                .asString()
                .contains(cheat.getSimpleName());
    }

    @Test
    void eachFolderUsesOnlyThoseAboveIt() {
        for (int i = 0; i < FOLDERS.size(); i++) {
            for (String lower : FOLDERS.subList(i + 1, FOLDERS.size())) {
                forbid(in(INTERNAL + FOLDERS.get(i) + ".."), INTERNAL + lower + "..");
            }
        }
        classes()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .resideInAnyPackage(
                        FOLDERS.stream().map(folder -> INTERNAL + folder + "..").toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void whatRendersKnowsNoKindAndNoMechanicsButTheReport() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "render..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(INTERNAL + "kinds..", INTERNAL + "mechanics..")
                        .and(not(resideInAnyPackage("..report"))))
                .check(MAIN);
        forbid(in(INTERNAL + "kinds..", INTERNAL + "mechanics.."), "org.graphostat.print");
    }

    @Test
    void noKindUsesAnother() {
        slices().matching(INTERNAL + "kinds.(*)")
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void everyKindHasAPackageWithTheSameParts() {
        Set<String> packages = new HashSet<>();
        for (Kind kind : Kinds.all()) {
            assertThat(packages.add(kind.getClass().getPackageName()))
                    .as(kind.name())
                    .isTrue();
            assertThat(kind.getClass().getName())
                    .startsWith(INTERNAL + "kinds.")
                    .endsWith("Kind");
            String given = kind.getClass().getName().replaceFirst("Kind$", "");
            assertThat(MAIN.get(given).isAssignableTo(Problem.class)).as(given).isTrue();
            assertThat(List.of(given + "Construction", given + "Formulas")).allMatch(MAIN::contain);
        }
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(MAIN.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theMapInTheManualNamesEveryPackage() throws IOException {
        String map = Files.readString(Path.of("src/docs/developing.md"));
        assertThat(MAIN.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(INTERNAL))
                        .distinct())
                .allMatch(name -> map.contains("`" + name.substring(name.lastIndexOf('.') + 1) + "`"));
    }

    @Test
    void thePublicPackagesStandAlone() {
        forbid(
                in(
                        "org.graphostat.geometry",
                        "org.graphostat.construction",
                        "org.graphostat.text",
                        "org.graphostat.statics",
                        "org.graphostat.print"),
                INTERNAL + ".");
    }

    /** Servers lack these, users of the library do not get them, and they would double a cold start. */
    @Test
    void heavyLibrariesStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..picture..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.awt..", "org.apache.fop..", "org.apache.fontbox..", "org.apache.batik.bridge..")
                .check(MAIN);
        noClasses()
                .that()
                .resideOutsideOfPackage("..studio..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(MAIN);
    }
}
