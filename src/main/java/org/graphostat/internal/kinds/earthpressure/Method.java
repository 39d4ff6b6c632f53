package org.graphostat.internal.kinds.earthpressure;

/** The constructions that find an earth pressure. */
enum Method {
    CULMANN,
    REBHANN,
    PONCELET,
    MOHR
}
