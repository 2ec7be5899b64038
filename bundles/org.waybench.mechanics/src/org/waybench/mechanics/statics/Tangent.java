package org.waybench.mechanics.statics;

import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.dynamics.NaturalFrequencies;

/** The tangent stiffness at an equilibrium, and what follows from it. */
record Tangent(ToolPoint tool, Compliance compliance, LinearAxis model)
    implements SolvedState.Linearised {
  @Override
  public double[][] stiffnessMatrix() {
    return tool.stiffnessMatrix(model.stiffness(), compliance, model.driveStiffness());
  }

  @Override
  public double[] frequencies() {
    return vibration().all();
  }

  @Override
  public double lowestFrequency() {
    return vibration().lowest();
  }

  private NaturalFrequencies vibration() {
    return new NaturalFrequencies(compliance, model.driveStiffness(), model.mass());
  }
}
