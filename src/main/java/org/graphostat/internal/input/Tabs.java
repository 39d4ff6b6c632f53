package org.graphostat.internal.input;

import java.util.Set;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * YAML lets a tab stand wherever a space parts two things, but the parser takes it only inside a text. So those between
 * tokens become spaces, which moves nothing. A tab that indents a block has no width that all editors agree on, and is
 * refused.
 */
final class Tabs {
    private static final Set<Token.ID> PLACED_BY_INDENT = Set.of(
            Token.ID.BlockMappingStart, Token.ID.BlockSequenceStart, Token.ID.BlockEntry, Token.ID.Key, Token.ID.Value);

    private final YamlText written;
    private final char[] spaced;
    private int brackets;

    private Tabs(YamlText written) {
        this.written = written;
        spaced = written.text().replace('\t', ' ').toCharArray();
    }

    /** A text of the same length and meaning that the parser takes. */
    static String spaced(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        YamlText written = new YamlText(text);
        return isTaken(written) ? text : new Tabs(written).spaced();
    }

    private static boolean isTaken(YamlText written) {
        try {
            Scanner scanner = written.scanner();
            while (scanner.hasNext()) {
                scanner.next();
            }
            return true;
        } catch (MarkedYamlEngineException e) {
            return false;
        }
    }

    private String spaced() {
        Scanner scanner = new YamlText(new String(spaced)).scanner();
        try {
            while (scanner.hasNext()) {
                take(scanner.next());
            }
        } catch (MarkedYamlEngineException e) {
            // Unless a tab is the cause, the parser will stop at the same place, and say why.
            int at = written.index(e.getProblemMark());
            refuseIndent(written.lineStart(Math.max(0, at)));
        }
        return new String(spaced);
    }

    private void take(Token token) {
        int start = written.index(token.getStartMark());
        switch (token.getTokenId()) {
            case FlowMappingStart, FlowSequenceStart -> brackets++;
            case FlowMappingEnd, FlowSequenceEnd -> brackets--;
            case Scalar -> keepTabs(start, written.index(token.getEndMark()), ((ScalarToken) token).getStyle());
            default -> {
                if (brackets == 0 && PLACED_BY_INDENT.contains(token.getTokenId())) {
                    refuseIndent(written.lineStart(start));
                }
            }
        }
    }

    private void refuseIndent(int lineStart) {
        String text = written.text();
        int at = lineStart;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        if (brackets == 0 && text.startsWith("\t", at)) {
            throw new BadInput(
                    Position.at(text, at),
                    "this line is indented with a tab, which YAML does not allow; indent with spaces, not tabs");
        }
    }

    /** Not on the line of a block's | or >, and not on lines that hold nothing else. */
    private void keepTabs(int start, int end, ScalarStyle style) {
        boolean heading = style == ScalarStyle.LITERAL || style == ScalarStyle.FOLDED;
        for (String line : written.text().substring(start, end).split("[\r\n]", -1)) {
            if (!heading && !line.isBlank()) {
                line.getChars(0, line.length(), spaced, start);
            }
            heading = false;
            start += line.length() + 1;
        }
    }
}
