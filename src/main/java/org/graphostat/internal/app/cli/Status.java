package org.graphostat.internal.app.cli;

/** How a problem ended. The exit status is the highest code of a run. */
enum Status {
    DRAWN(0),
    UNCONFIRMED(1),
    REFUSED(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    Status or(Status other) {
        return other.code > code ? other : this;
    }
}
