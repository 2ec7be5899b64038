package org.waybench.engine.internal.scene;

import java.util.function.DoubleFunction;
import org.waybench.mechanics.machine.MachineState;

/**
 * The moments that a slider passes.
 *
 * @param start where the slider starts, from 0 to 1
 * @param states for each share from 0 to 1; a state's name is the picture's title
 */
record Route(String name, double start, DoubleFunction<MachineState> states) {}
