package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.Recordings;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.trace.Traces;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.DutyCycle;
import org.waybench.model.edit.Pasting;

class EmbeddedTraceTest {
  private static final CondensedTrace MOTION =
      CondensingTest.condense(Recordings.MOTION.of(900, 0));

  private final Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide");

  private DutyCycle embed(Finding... findings) {
    return Traces.embed(rig.assembly.getCarriage(), MOTION, "a.csv", "00", "", List.of(findings));
  }

  private String findings() {
    return rig.solution().findings().toString();
  }

  @Test
  void aTraceAndPhasesReplaceEachOtherAndAreNeverBothCounted() {
    rig.phase();
    DutyCycle cycle = embed(Finding.warning("trace-gap", "", "A gap."));
    assertEquals(3.6, rig.whole().si("cycleTime"), 1e-9);
    assertMentions(findings(), "trace-gap");
    rig.phase();
    assertMentions(findings(), "both a recorded trace and phases");
    Cycles.replace(rig.assembly.getCarriage(), List.copyOf(cycle.getPhases()));
    assertNull(cycle.getTrace());
    assertEquals(1, rig.whole().si("cycleTime"));
  }

  @Test
  void aRequirementOnAPhaseRefusesTheTrace() {
    rig.phase().require("result=driveForce", "atMost=1kN");
    DutyCycle cycle = rig.assembly.getCarriage().getCycle();
    rig.assembly.getRequirements().getFirst().setSubject(cycle.getPhases().getFirst());
    assertMentions(assertThrows(InputException.class, this::embed).getMessage(), "Phase 1");
    assertNull(cycle.getTrace());
  }

  @Test
  void aDamagedTraceIsAnError() {
    DutyCycle cycle = embed();
    String whole = cycle.getTrace();
    for (String text :
        List.of("", whole.substring(0, 500), whole.replaceFirst("state ", "state 1"))) {
      cycle.setTrace(text);
      assertTrue(rig.solution().axis().isEmpty());
      assertMentions(findings(), "the recorded trace is damaged");
    }
  }

  @Test
  void pastesOnlyIntoAnEmptyCycle() {
    DutyCycle cycle = embed();
    Rig empty = new Rig();
    assertEquals(cycle.getTrace(), ((DutyCycle) Pasting.paste(cycle, empty.assembly)).getTrace());
    Rig phased = new Rig().phase();
    assertThrows(InputException.class, () -> Pasting.paste(cycle, phased.assembly));
    DutyCycle phases = phased.assembly.getCarriage().getCycle();
    assertThrows(InputException.class, () -> Pasting.paste(phases, rig.assembly));
  }

  @Test
  void strokesAndTheToolPointComeFromTheRecording() {
    embed();
    rig.set("Axis", "method=catalogue");
    assertFalse(findings().contains("short-stroke"));
    assertMentions(findings(), "a force at the tool");
    Trace trace = Recordings.MOTION.of(900, 0);
    for (int i = 0; i < trace.size(); i++) {
      trace.speed()[i] = i / 25 % 2 == 0 ? 0.05 : -0.05;
      trace.loads()[1][i] = 100;
    }
    Recordings.embed(rig.assembly, trace, "b.csv");
    assertMentions(Rig.message(rig.whole(), "short-stroke"), "The longest stroke is 5 mm");
    assertFalse(findings().contains("a force at the tool"));
  }
}
