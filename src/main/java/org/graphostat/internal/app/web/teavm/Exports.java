package org.graphostat.internal.app.web.teavm;

import org.graphostat.geometry.Point;
import org.graphostat.internal.app.editing.Gesture;
import org.graphostat.internal.app.web.LivePage;
import org.graphostat.text.Language;
import org.teavm.jso.JSExport;

/** The functions that the compiled engine offers: those of one {@link LivePage}. */
public final class Exports {
    private static LivePage page = new LivePage(Language.EN, false);

    private Exports() {}

    @JSExport
    public static String begin(String language, boolean blackAndWhite) {
        page = new LivePage(language.equals("de") ? Language.DE : Language.EN, blackAndWhite);
        return "{}";
    }

    @JSExport
    public static String solve(String text) {
        return page.solve(text);
    }

    @JSExport
    public static String show(String text, double width, double height, String tool, boolean anew) {
        return page.show(text, width, height, tool, anew);
    }

    @JSExport
    public static String grab(int sheet, int grip) {
        return page.grab(sheet, grip);
    }

    @JSExport
    public static String move(double x, double y, boolean locked, double pull) {
        return page.move(x, y, locked, pull);
    }

    @JSExport
    public static String slide(int sheet, String path, double value) {
        return page.slide(sheet, path, value);
    }

    @JSExport
    public static String unclaimed(String text) {
        return page.unclaimed(text);
    }

    @JSExport
    public static String figures() {
        return page.figures();
    }

    @JSExport
    public static String sheets() {
        return page.sheets();
    }

    @JSExport
    public static String check(String typed, String key, String unit, double value, double tolerance) {
        return page.check(typed, key, unit, value, tolerance);
    }

    @JSExport
    public static String build(String tool, double x, double y, double toX, double toY, double reach, boolean locked) {
        return page.build(tool, new Gesture(new Point(x, y), new Point(toX, toY), reach, locked));
    }
}
