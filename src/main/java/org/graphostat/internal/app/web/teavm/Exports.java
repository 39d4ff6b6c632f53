package org.graphostat.internal.app.web.teavm;

import org.graphostat.internal.input.*;
import org.graphostat.internal.kinds.*;
import org.graphostat.internal.render.export.*;
import org.graphostat.internal.render.sheet.*;
import org.graphostat.internal.app.editing.*;
import org.graphostat.text.*;
import org.teavm.jso.JSExport;

public final class Exports {
    @JSExport
    public static String solve(String text) {
      try {
        Solved s = Solved.of(ProblemFile.read(text, PointFiles.NONE), org.graphostat.print.Paper.A4, Language.EN);
        for (Grip g : Grip.on(s.pages().get(0), s.problem(), s.report())) { if (text.isEmpty()) new Drag(s, 0, g).to(g.at()); break; }
        return JsonReport.write(s.report(), Language.EN);
      } catch (BadInput e) { return e.describe("x"); }
    }
}
