package org.kerrline.testkit;

import org.kerrline.api.parameter.Quantity;

/** One named promise of the contract. */
public final class Check {
    private final String name;
    private final Runnable body;

    Check(String name, Runnable body) {
        this.name = name;
        this.body = body;
    }

    public String name() {
        return name;
    }

    /** @throws AssertionError with what was measured, if the promise is broken */
    public void run() {
        body.run();
    }

    static void require(boolean condition, String finding) {
        if (!condition) {
            throw new AssertionError(finding);
        }
    }

    static void requireBelow(double limit, double value, String what) {
        require(value <= limit, what + " is " + Quantity.format(value, 3) + ", above " + Quantity.format(limit, 3));
    }

    @Override
    public String toString() {
        return name;
    }
}
