package org.waybench.type.rail.internal;

import org.waybench.engine.support.DirectionFactors;

/**
 * What a catalogue prints about a block's build and static strength, in SI. A moment rating that is
 * not known is NaN.
 *
 * @param rows 4, or 2 for balls that touch in four points
 * @param bodyLength of the steel body, without the end caps
 * @param staticFactors the static ratings in the other directions, as shares of C0
 */
record Figures(
    RollingElement element,
    int rows,
    double staticRating,
    double bodyLength,
    double railWidth,
    double rollRating,
    double pitchRating,
    double yawRating,
    DirectionFactors staticFactors) {}
