package org.kerrline.numerics.formula;

/** One step of a formula, in postfix order. */
sealed interface Instruction {
    /** Pushes a number. */
    record Constant(double re, double im) implements Instruction {}

    /** Pushes the value of a variable. */
    record Variable(int index) implements Instruction {}

    /** Replaces the operands at the top by the result. */
    record Apply(Operation operation) implements Instruction {}
}
