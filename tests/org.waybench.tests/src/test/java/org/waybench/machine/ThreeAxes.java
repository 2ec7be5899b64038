package org.waybench.machine;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Slot;

/** A cross table with X on Y that carries the workpiece, and a Z on the ground with the tool. */
final class ThreeAxes {
  static final int Y = 0;
  static final int X = 1;
  static final int Z = 2;

  final Assembly assembly =
      Fixtures.CATALOGUE
          .read(
              Fixtures.ROOT.resolve(
                  "tests/org.waybench.tests/src/test/resources/machine/three-axes.way"))
          .assembly();

  /** Each setting is a path, an equals sign and a value. */
  ThreeAxes set(String... settings) {
    Fixtures.texts(settings).forEach((path, text) -> Slot.at(assembly, path).set(text));
    return this;
  }

  ThreeAxes byCatalogue() {
    Axes.of(assembly).forEach(axis -> axis.setMethod("catalogue"));
    return this;
  }

  /** Puts Z on X, so that one chain carries the tool. */
  ThreeAxes inOneChain() {
    axis(Y).setCarries(null);
    axis(Z).setCarriedBy(axis(X));
    return this;
  }

  /** The axes stand at their start positions. */
  ThreeAxes standing(int... axes) {
    for (int axis : axes) {
      axis(axis).setCycle(null);
    }
    return this;
  }

  Carriage axis(int index) {
    return Axes.of(assembly).get(index);
  }

  Solution solve() {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  static List<Finding> findings(Solution solution, String code) {
    return solution.findings().stream()
        .map(Solution.Placed::finding)
        .filter(finding -> finding.code().equals(code))
        .toList();
  }
}
