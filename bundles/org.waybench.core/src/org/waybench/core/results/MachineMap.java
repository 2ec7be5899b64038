package org.waybench.core.results;

import java.util.List;

/**
 * A machine's stiffness at the tool over its working area, at rest under its own weight.
 *
 * @param results the least stiffnesses and the worst place, with the findings
 * @param worst the softest place for each direction
 * @param places each axis's position and the stiffnesses, for every place of the grid
 * @since 1.1
 */
public record MachineMap(Results results, Grid worst, Grid places, List<Plot> plots) {}
