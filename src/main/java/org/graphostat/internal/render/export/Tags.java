package org.graphostat.internal.render.export;

/** Takes XML as it is read: an element's start, its attributes, what it holds, its end. Each call returns the same object. */
interface Tags {
    Tags open(String name);

    Tags set(String name, String value);

    Tags text(String letters);

    Tags close();
}
