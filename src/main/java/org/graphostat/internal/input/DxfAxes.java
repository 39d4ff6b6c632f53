package org.graphostat.internal.input;

/** A system of coordinates within a drawing: an entity's own, or that of an inserted block. */
record DxfAxes(Xyz origin, Xyz x, Xyz y, Xyz z) {
    static final DxfAxes WORLD = new DxfAxes(Xyz.ZERO, Xyz.X, Xyz.Y, Xyz.Z);

    /** DXF's arbitrary axis algorithm. The normal (0, 0, −1), which mirroring leaves behind, turns x about. */
    static DxfAxes across(Xyz normal) {
        boolean nearZ = Math.abs(normal.x()) < 1 / 64.0 && Math.abs(normal.y()) < 1 / 64.0;
        Xyz x = (nearZ ? Xyz.Y : Xyz.Z).cross(normal).unit();
        return new DxfAxes(Xyz.ZERO, x, normal.cross(x).unit(), normal);
    }

    Xyz place(Xyz local) {
        return origin.along(direction(local), 1);
    }

    /** Axes that are given within these. */
    DxfAxes place(DxfAxes local) {
        return new DxfAxes(place(local.origin), direction(local.x), direction(local.y), direction(local.z));
    }

    private Xyz direction(Xyz local) {
        return x.times(local.x()).along(y, local.y()).along(z, local.z());
    }
}
