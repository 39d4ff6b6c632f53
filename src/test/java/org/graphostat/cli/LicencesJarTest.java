package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphostat.testing.Programs;
import org.junit.jupiter.api.Test;

/** The jar may be passed on as it is. */
class LicencesJarTest {
    @Test
    void theJarsOwnLicenceIsOurs() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Programs.JAR)) {
            assertThat(Files.readString(jar.getPath("META-INF/LICENSE")))
                    .isEqualTo(Files.readString(Path.of("LICENSE")));
            assertThat(Files.exists(jar.getPath("META-INF/LICENSE.txt"))).isFalse();
        }
    }

    @Test
    void everyBundledLibraryHasItsLicence() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Programs.JAR)) {
            Path folder = jar.getPath("META-INF/licenses");
            List<String> bundled = Pattern.compile(":([\\w.-]+):jar:")
                    .matcher(Files.readString(folder.resolve("LIBRARIES")))
                    .results()
                    .map(found -> found.group(1))
                    .distinct()
                    .toList();
            assertThat(bundled).contains("jts-core", "javafx-graphics", "reactfx", "jasperreports-fonts-liberation");
            assertThat(licensed(folder))
                    .as("libraries with a licence in their jar, or named in the first line of a text in src/licenses")
                    .hasSameElementsAs(bundled);
        }
    }

    private static List<String> licensed(Path folder) throws IOException {
        List<String> libraries = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = folder.relativize(file);
                if (name.getNameCount() > 1 && name.getFileName().toString().startsWith("LICENSE")) {
                    libraries.add(name.getName(0).toString());
                } else if (name.getNameCount() == 1 && name.toString().endsWith(".txt")) {
                    List<String> lines = Files.readAllLines(file);
                    assertThat(String.join(" ", lines)).as("%s", name).containsIgnoringCase("warrant");
                    libraries.addAll(List.of(lines.get(0).replace("For: ", "").split(", ")));
                }
            }
        }
        return libraries;
    }
}
