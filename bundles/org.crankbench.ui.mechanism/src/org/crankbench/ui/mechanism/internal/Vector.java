package org.crankbench.ui.mechanism.internal;

/** A point or direction in the engine's frame, in metres: y is up and z runs along the shaft. */
record Vector(double x, double y, double z) {
    static final Vector ORIGIN = new Vector(0, 0, 0);
    static final Vector ACROSS = new Vector(1, 0, 0);
    static final Vector UP = new Vector(0, 1, 0);
    static final Vector SHAFT = new Vector(0, 0, 1);

    /** The unit vector across the shaft at an angle from y towards x. */
    static Vector towards(double angle) {
        return new Vector(Math.sin(angle), Math.cos(angle), 0);
    }

    static Vector onShaft(double z) {
        return new Vector(0, 0, z);
    }

    Vector plus(Vector direction, double length) {
        return new Vector(x + direction.x * length, y + direction.y * length, z + direction.z * length);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Turned by a right angle about the shaft, in the sense of rotation. */
    Vector ahead() {
        return new Vector(y, -x, 0);
    }
}
