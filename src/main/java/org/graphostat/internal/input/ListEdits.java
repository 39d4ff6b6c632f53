package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts items into the lists and blocks of a problem's text, and takes them out, in the style that is there. No comment
 * is lost: one that stood with an item stays on a line of its own. Every method returns the whole new text.
 */
public final class ListEdits {
    private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#[^\\r\\n]*");
    private static final Pattern ALIAS = Pattern.compile("\\*[^\\s,\\]}]+");
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*(,?)[ \\t]*(#[^\\r\\n]*)?(?=[\\r\\n])");

    /** An item or a key with its value, as it stands in the text. */
    private record Span(String name, int start, int end) {}

    private final Source source;
    private final String text;
    private final String lineBreak;

    public ListEdits(Source source) {
        this.source = source;
        text = source.text();
        lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** Whether what stands at a path is written in brackets or braces. */
    public boolean isFlow(String path) {
        int at = written(path).position().start();
        while ("&!".indexOf(text.charAt(at)) >= 0) {
            while (!Character.isWhitespace(text.charAt(at))) {
                at++;
            }
            at = skipped(at);
        }
        return "[{".indexOf(text.charAt(at)) >= 0;
    }

    /** One more item of a list, or {@code key: value} of a block, so that it gets this index or else is the last. */
    public String inserting(String path, int index, String entry) {
        Node node = written(path);
        List<Span> spans = spans(path);
        if (spans.isEmpty()) {
            return spliced(node.position().end() - 1, node.position().end() - 1, entry);
        }
        boolean flow = isFlow(path);
        Span beside = spans.get(Math.min(index, spans.size() - 1));
        String newLine = lineBreak + " ".repeat(beside.start() - lineStart(beside.start()));
        String own = (flow || node instanceof Node.Mapping ? "" : "- ") + entry.replace("\n", newLine);
        if (index < spans.size()) {
            return spliced(
                    beside.start(),
                    beside.start(),
                    own + (!flow ? newLine : beginsLine(beside) ? "," + newLine : ", "));
        }
        int end = flow ? beside.end() : lineEnd(beside.end());
        Matcher rest = REST_OF_LINE.matcher(text).region(end, text.length());
        if (flow && rest.lookingAt() && (beginsLine(beside) || rest.group(2) != null)) {
            String comma = rest.group(1);
            return spliced(end, rest.end(), (comma.isEmpty() ? "," : "") + rest.group() + newLine + own + comma);
        }
        return spliced(end, end, (flow ? ", " : newLine) + own);
    }

    /** Another value for a key of a block. */
    public String replacing(String path, String name, String value) {
        Span span = spans(path).get(indexOf(path, name));
        return keeping(span, spliced(span.start(), span.end(), Source.quoted(name) + ": " + value));
    }

    /** Without a key of a block, or the item of a list that has this number. It must not be the only one. */
    public String removing(String path, String name) {
        List<Span> spans = spans(path);
        int index = indexOf(path, name);
        Span span = spans.get(index);
        int start = span.start();
        int end = span.end();
        if (!isFlow(path)) {
            if (!beginsLine(span) && index + 1 < spans.size()) {
                Span gone = new Span(name, start, spans.get(index + 1).start());
                return keeping(gone, spliced(start, gone.end(), ""));
            }
            return keeping(span, tidied(start, end));
        }
        if (text.charAt(skipped(end)) == ',') {
            return keeping(new Span(name, start, skipped(end)), tidied(start, skipped(end) + 1));
        }
        int comma = index > 0 ? skipped(spans.get(index - 1).end()) : start;
        if (text.substring(Math.min(comma + 1, start), start).isBlank()) {
            return keeping(span, spliced(comma, end, ""));
        }
        String rest = keeping(span, tidied(start, end));
        return text.charAt(comma) == ',' ? rest.substring(0, comma) + rest.substring(comma + 1) : rest;
    }

    /** A block of the file as the one item of a list under another key. */
    public String listing(String name, String list) {
        Span span = spans("").get(indexOf("", name));
        int start = written(name).position().start();
        if (start < span.start()) {
            throw elsewhere(name);
        }
        String head = list + text.substring(text.indexOf(':', span.start()), start);
        String value = text.substring(start, span.end());
        String indent = lineBreak + " ".repeat(span.start() - lineStart(span.start()) + 2);
        String item = isFlow("")
                ? head + "[" + value + "]"
                : (head.contains("\n") ? head : head.stripTrailing() + indent) + "- " + value.replace("\n", "\n  ");
        return spliced(span.start(), span.end(), item);
    }

    /** Which of a block's own keys, or of a list's items, has this name. */
    public int indexOf(String path, String name) {
        List<Span> spans = spans(path);
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).name().equals(name)) {
                return i;
            }
        }
        throw elsewhere(path.isEmpty() ? name : path + "." + name);
    }

    private Node written(String path) {
        return source.at(path)
                .filter(node ->
                        !(node instanceof Node.Scalar) && node.position().start() >= 0)
                .orElseThrow(() -> elsewhere(path));
    }

    private BadInput elsewhere(String path) {
        return new BadInput(
                source.root().locate(path),
                "'" + path + "' is not written out in this text; change it where it stands");
    }

    private List<Span> spans(String path) {
        Node node = written(path);
        List<Span> spans = new ArrayList<>();
        if (node instanceof Node.Sequence list) {
            boolean flow = isFlow(path);
            int reached = node.position().start();
            for (Node item : list.items()) {
                Span span = own("" + spans.size(), item, reached);
                int dash =
                        text.charAt(skipped(reached)) == '-' ? skipped(reached) : text.lastIndexOf('-', span.start());
                spans.add(flow ? span : new Span(span.name(), dash, span.end()));
                reached = span.end();
            }
        } else if (node instanceof Node.Mapping block) {
            block.members().forEach((name, member) -> {
                Position key = member.key().position();
                if (!member.isMerged()) {
                    spans.add(new Span(
                            name,
                            key.start(),
                            own(name, member.value(), key.end()).end()));
                }
            });
            spans.sort(Comparator.comparingInt(Span::start));
        }
        return spans;
    }

    /** An alias has the position of its anchor, and what comes from a file has none: those are sought from {@code after}. */
    private Span own(String name, Node value, int after) {
        Position at = value.position();
        if (at.start() >= after) {
            // A text of several lines ends after its last line break.
            return new Span(
                    name,
                    at.start(),
                    at.end() - (text.startsWith(lineBreak, at.end() - lineBreak.length()) ? lineBreak.length() : 0));
        }
        Matcher alias = ALIAS.matcher(text);
        return at.start() >= 0 && alias.find(after)
                ? new Span(name, alias.start(), alias.end())
                : new Span(name, skipped(after), lineEnd(skipped(after)));
    }

    /** The next place that is neither blank nor comment. */
    private int skipped(int from) {
        int at = from;
        while (at < text.length() - 1 && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
            at = text.charAt(at) == '#' ? Math.min(lineEnd(at), text.length() - 1) : at + 1;
        }
        return at;
    }

    /** Without a stretch, and without its line if nothing else is left there. */
    private String tidied(int start, int end) {
        String before = text.substring(lineStart(start), start);
        String after = text.substring(end, lineEnd(end));
        if (before.isBlank() && after.isBlank()) {
            return spliced(lineStart(start), Math.min(text.length(), lineEnd(end) + lineBreak.length()), "");
        }
        return after.isBlank()
                ? spliced(lineStart(start) + before.stripTrailing().length(), lineEnd(end), "")
                : spliced(
                        start,
                        lineEnd(end),
                        (after.strip().startsWith("#") && !before.endsWith(" ") && !before.isEmpty() ? " " : "")
                                + after.stripLeading());
    }

    /** The comments within what is gone, put above the line where it began. */
    private String keeping(Span gone, String edited) {
        int line = lineStart(gone.start());
        String before = text.substring(line, gone.start());
        String indent = " ".repeat(before.length() - before.stripLeading().length());
        StringBuilder comments = new StringBuilder();
        Matcher comment = COMMENT.matcher(text.substring(gone.start(), gone.end()));
        while (comment.find()) {
            comments.append(indent).append(comment.group()).append(lineBreak);
        }
        return comments.length() == 0 ? edited : edited.substring(0, line) + comments + edited.substring(line);
    }

    private boolean beginsLine(Span span) {
        return text.substring(lineStart(span.start()), span.start()).isBlank();
    }

    private int lineStart(int index) {
        return text.lastIndexOf('\n', index - 1) + 1;
    }

    private int lineEnd(int index) {
        int end = text.indexOf(lineBreak, index);
        return end < 0 ? text.length() : end;
    }

    private String spliced(int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
