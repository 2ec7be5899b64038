package org.waybench.type.pad.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;

/**
 * A film at one recess pressure and speed.
 *
 * @param pressure at x from the thin edge and y from the centre line
 * @param peak finds the highest pressure
 */
record FilmState(
    double recessPressure,
    Totals totals,
    boolean cavitated,
    DoubleBinaryOperator pressure,
    DoubleSupplier peak) {}
