package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Solution;
import org.waybench.engine.response.ToolVibration;
import org.waybench.engine.scene.Responses;
import org.waybench.report.internal.Block.Text;

/** The modes and the response at the tool, with what they leave out. */
record VibrationBlocks(Solution solution, UnitSystem units) {
  List<Block> blocks() {
    return Drawings.guarded(
        () ->
            Responses.ofResults(solution)
                .filter(vibration -> !vibration.modes().isEmpty())
                .map(this::blocks)
                .orElse(List.of()));
  }

  private List<Block> blocks(ToolVibration vibration) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(3, "Vibration at the tool")));
    blocks.add(Text.plain(String.join(" ", vibration.notes())));
    blocks.addAll(new ResultTables(solution, units).grid(vibration.table(), 0));
    blocks.addAll(new Drawings(solution, units).inPairs(vibration.plots()));
    return blocks;
  }
}
