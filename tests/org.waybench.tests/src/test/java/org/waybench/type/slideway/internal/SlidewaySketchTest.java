package org.waybench.type.slideway.internal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Sketches;
import org.waybench.engine.Inputs;

class SlidewaySketchTest {
  @ParameterizedTest
  @CsvSource({"1,1mm", "1,200mm", "2,9mm", "3,12mm", "12,9mm"})
  void captionsDoNotOverlap(int sections, String land) {
    Inputs inputs =
        Designs.inputs(
            "load=1234N grooves=2 tilt=-0.004mrad method=strip sections="
                + sections
                + " landLength="
                + land);
    Sketches.assertCaptionsApart(Designs.type().solver().sketches(inputs).getFirst());
  }
}
