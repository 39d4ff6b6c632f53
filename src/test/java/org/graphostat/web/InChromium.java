package org.graphostat.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.testing.Chromium;
import org.graphostat.testing.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives each class of tests a folder and a browser, and fails a test during which a page's script threw. */
abstract class InChromium {
    @TempDir
    static Path folder;

    static Chromium browser;

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium(Programs.chromiumCommand(folder));
    }

    @AfterEach
    void noScriptHasThrown() {
        List<String> errors = List.copyOf(browser.errors);
        browser.errors.clear();
        browser.size(1440, 850, false);
        assertThat(errors).isEmpty();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    /** The drawn value in a row of the page's table, as it is printed. */
    static double shown(String key) {
        String cell = "document.querySelector(`#results tr[data-link='${%s}'] td`).textContent";
        return Double.parseDouble(browser.text(cell, key).replace('−', '-'));
    }

    /** The first handle whose name begins so. */
    static Point grip(String name) {
        return browser.middle(".grip[title^='" + name + "']");
    }
}
