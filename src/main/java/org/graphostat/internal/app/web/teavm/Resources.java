package org.graphostat.internal.app.web.teavm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.graphostat.text.Text;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Packs the phrases and the widths of letters into the engine. */
public final class Resources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        Path phrases = Path.of(URI.create(Objects.requireNonNull(Text.class.getResource("sheet.properties"))
                .toString()));
        try (Stream<Path> topics = Files.list(phrases.resolveSibling(""))) {
            return Stream.concat(
                            topics.map(file -> "org/graphostat/text/" + file.getFileName())
                                    .filter(name -> name.endsWith(".properties"))
                                    .sorted(),
                            Stream.of("org/graphostat/internal/render/sheet/glyph-widths.txt"))
                    .toArray(String[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
