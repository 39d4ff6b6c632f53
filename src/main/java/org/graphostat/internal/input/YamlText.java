package org.graphostat.internal.input;

import java.util.Optional;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** A text as the YAML library gets it, and the way back from that library's marks to the text. */
final class YamlText {
    private final String text;
    private final LoadSettings settings;

    /** The library counts code points; where a text has letters of two chars, this gives each one's index. */
    private final int[] indices;

    YamlText(String text) {
        this.text = text;
        indices = text.codePointCount(0, text.length()) == text.length()
                ? new int[0]
                : IntStream.rangeClosed(0, text.length())
                        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
        // In one piece: a refill of the buffer copies a long word anew, and fails in the middle of a letter.
        settings = LoadSettings.builder()
                .setBufferSize(text.length() + 2)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
    }

    String text() {
        return text;
    }

    Scanner scanner() {
        return new ScannerImpl(settings, new StreamReader(settings, text));
    }

    Parser parser() {
        return new ParserImpl(settings, scanner());
    }

    int index(Optional<Mark> mark) {
        int index = mark.isPresent() ? mark.get().getIndex() : -1;
        return index >= 0 && index < indices.length ? indices[index] : index;
    }

    int lineStart(int index) {
        int start = index;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }
}
