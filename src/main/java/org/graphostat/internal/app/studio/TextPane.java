package org.graphostat.internal.app.studio;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;
import org.graphostat.internal.input.BadInput;

/** The problem's text, with its faults marked at their lines and listed below. */
final class TextPane extends VBox {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>(?<!\\S)#.*)|(?<key>(?<![\\w.-])[\\w.-]{1,60}(?=:(?:\\s|$)))", Pattern.MULTILINE);

    /** A longer text is left in one colour, to keep typing quick. */
    private static final int MOST_COLOURED = 40_000;

    private final CodeArea area = new CodeArea();
    private final VBox faults = new VBox();
    private final Session session;
    private boolean following;

    TextPane(Session session) {
        this.session = session;
        setId("source");
        area.setId("text");
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.textProperty().addListener((property, before, now) -> {
            if (!following) {
                session.type(now);
            }
        });
        // YAML takes no tabs.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                area.replaceSelection("  ");
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER) {
                String before = area.getText(0, area.getSelection().getStart());
                area.replaceSelection("\n" + indentAfter(before.substring(before.lastIndexOf('\n') + 1)));
                area.requestFollowCaret();
                event.consume();
            }
        });
        session.text.addListener((property, before, now) -> follow(now));
        session.faults.addListener((property, before, now) -> mark(now));
        session.shown.addListener((property, before, now) -> colour());
        session.language.addListener((property, before, now) -> mark(session.faults.get()));
        VirtualizedScrollPane<CodeArea> scroller = new VirtualizedScrollPane<>(area);
        setVgrow(scroller, Priority.ALWAYS);
        faults.setId("faults");
        faults.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(scroller, faults);
    }

    /** As deep as the line's key, and deeper below a key that has no value yet. */
    static String indentAfter(String line) {
        String code = line.replaceFirst("(?<!\\S)#.*", "").stripTrailing();
        String start = code.matches(" *- +[\\w-]+:.*")
                ? code.replaceFirst("^( *- +).*", "$1")
                : line.replaceFirst("\\S.*", "");
        return " ".repeat(start.length() + (code.endsWith(":") ? 2 : 0));
    }

    /** Replaces only what differs, so that the caret and the scroll position stay. */
    private void follow(String text) {
        String shown = area.getText();
        if (shown.equals(text)) {
            return;
        }
        int shorter = Math.min(shown.length(), text.length());
        int head = 0;
        while (head < shorter && shown.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && shown.charAt(shown.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        following = true;
        area.replaceText(head, shown.length() - tail, text.substring(head, text.length() - tail));
        following = false;
    }

    private void colour() {
        String text = area.getText();
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = 0;
        Matcher token = TOKEN.matcher(text.length() > MOST_COLOURED ? "" : text);
        while (token.find()) {
            spans.add(List.of(), token.start() - done);
            spans.add(List.of(token.group("key") == null ? "comment" : "key"), token.end() - token.start());
            done = token.end();
        }
        area.setStyleSpans(0, spans.add(List.of(), text.length() - done).create());
    }

    private void mark(List<BadInput.Fault> found) {
        colour();
        Set<Integer> lines = found.stream()
                .filter(fault -> fault.position().file().isEmpty())
                .map(this::line)
                .collect(Collectors.toSet());
        for (int i = 0; i < area.getParagraphs().size(); i++) {
            if (lines.contains(i) == area.getParagraph(i).getParagraphStyle().isEmpty()) {
                area.setParagraphStyle(i, lines.contains(i) ? List.of("faulty") : List.of());
            }
        }
        faults.getChildren()
                .setAll(found.stream().distinct().limit(4).map(this::notice).toList());
    }

    private int line(BadInput.Fault fault) {
        return Math.min(fault.position().line(), area.getParagraphs().size()) - 1;
    }

    private Node notice(BadInput.Fault fault) {
        String file = fault.position().file();
        int line = fault.position().line();
        Label notice = new Label((file.isEmpty() ? session.words("line", line) : session.words("line-of", file, line))
                + ": " + fault.message());
        notice.setWrapText(true);
        notice.setMaxWidth(Double.MAX_VALUE);
        notice.setMinHeight(USE_PREF_SIZE);
        notice.setOnMouseClicked(event -> {
            area.moveTo(file.isEmpty() ? line(fault) : 0, 0);
            area.requestFollowCaret();
            area.requestFocus();
        });
        return notice;
    }
}
