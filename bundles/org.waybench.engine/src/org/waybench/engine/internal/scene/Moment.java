package org.waybench.engine.internal.scene;

import java.util.List;
import java.util.Optional;
import org.waybench.mechanics.machine.MachineState;

/**
 * What a picture shows of a machine at one moment.
 *
 * @param coordinates for each stage, as {@link AxisDeformation} takes them, if it deforms
 * @param loads for each stage the load on each bearing in N, or NaN
 * @param notes why something is missing
 */
record Moment(
    String title,
    MachineState state,
    List<Optional<double[]>> coordinates,
    List<double[]> loads,
    List<String> notes) {}
