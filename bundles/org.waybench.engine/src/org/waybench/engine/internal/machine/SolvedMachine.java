package org.waybench.engine.internal.machine;

import java.util.List;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;

/**
 * A machine over its cycle. A design with one axis is a machine with one stage.
 *
 * @param states the moments at which the axes were solved
 * @param axes for each stage
 */
public record SolvedMachine(Machine machine, List<MachineState> states, List<SolvedAxis> axes) {}
