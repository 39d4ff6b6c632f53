package org.graphostat.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProblemDocumentTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingKeepsLineEndsLinksAndPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real.yaml"), "a: 1\r\nb: 2\r\n");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), real);
        ProblemDocument manuscript = ProblemDocument.open(link);
        manuscript.history().change(manuscript.text().replace('1', '7'));
        manuscript.saveAs(link);
        assertThat(Files.readString(real)).isEqualTo("a: 7\r\nb: 2\r\n");
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-------");
        assertThat(manuscript.isChanged()).isFalse();
        assertThat(manuscript.noticeOutsideChange()).isFalse();
    }

    @Test
    void aReloadCanBeUndone() throws IOException {
        Path file = Files.writeString(folder.resolve("w.yaml"), "first");
        ProblemDocument manuscript = ProblemDocument.open(file);
        manuscript.history().change("mine");
        Files.writeString(file, "another program's");
        assertThat(manuscript.noticeOutsideChange()).isTrue();
        manuscript.reload();
        assertThat(manuscript.text()).isEqualTo("another program's");
        manuscript.history().undo();
        assertThat(manuscript.text()).isEqualTo("mine");
        assertThat(manuscript.isChanged()).isTrue();
    }
}
