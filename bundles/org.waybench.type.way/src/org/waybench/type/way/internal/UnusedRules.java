package org.waybench.type.way.internal;

import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;

/** Says which parameters of a way have no effect, and why. */
final class UnusedRules {
  private static final String NO_KEEPER = "with no keeper there is no preload or play to change.";

  private final Inputs inputs;
  private final boolean mounted;
  private final boolean onScrew;
  private final Unused unused;
  private final boolean open;

  private UnusedRules(Inputs inputs, Use use, Unused unused) {
    this.inputs = inputs;
    mounted = use.isMounted();
    onScrew = use.isDrivenByScrew();
    this.unused = unused;
    open = inputs.word("keeper").equals("none");
  }

  static void declare(Inputs inputs, Use use, Unused unused) {
    UnusedRules rules = new UnusedRules(inputs, use, unused);
    rules.pads();
    rules.friction();
    if (WayReader.isDovetail(inputs)) {
      rules.dovetailHeat();
    } else {
      rules.heat();
    }
    rules.liner();
  }

  private void pads() {
    boolean slack = inputs.number("preload", 0) == 0;
    unused
        .when(mounted, "under a carriage the mounts place the pads.", "padSpacing", "rails")
        .when(!inputs.has("padSpacing"), "it serves only with padSpacing.", "rails")
        .when(
            mounted && slack && inputs.count("padSets") > 1,
            "under a carriage each mount is one pad set, and there is no preload to share out.",
            "padSets")
        .when(
            mounted,
            "pads are sized in a load case only. Add a requirement on the stiffness of the axis.",
            "targetStiffness")
        .when(!inputs.word("keeper").equals("rail"), "the keeper is not a rail.", "keeperModulus")
        .when(slack, "it limits only the preload, and there is none.", "allowableLoad")
        .when(!mounted && inputs.number("speed") == 0, "the way is at rest. Give speed.", "pvLimit")
        .when(
            Double.isNaN(Limits.of(inputs).fast()),
            "it selects the material's pressure limit for cutting speeds, and none applies here.",
            "cuttingSpeed");
  }

  private void friction() {
    boolean constant = inputs.has("friction");
    unused
        .when(
            mounted,
            "under a carriage the drive is the carriage's. Give its driveStiffness.",
            "driveStiffness")
        .when(
            mounted && !onScrew,
            "stick-slip is checked in a load case, or on an axis with a screw.",
            "driveDamping")
        .when(
            constant || inputs.number("staticFriction") == inputs.number("slidingFriction"),
            "the friction is constant, so there is no stick-slip.",
            "stribeckSpeed",
            "driveDamping",
            "mass")
        .when(
            !onScrew && (!inputs.has("mass") || !inputs.has("driveStiffness")),
            "it serves the stick-slip speed, which needs both mass and driveStiffness.",
            "driveDamping",
            "mass")
        .when(!Oil.isGiven(inputs), "the way runs dry. Give viscosity or lubricant.", "oilFilm")
        .when(
            mounted && constant, "a constant friction already includes the oil's drag.", "oilFilm")
        .when(!mounted, "it serves only the vibration of an axis.", "lossFactor");
  }

  private void heat() {
    boolean unknown = !inputs.has("railHeight");
    String reason = open ? NO_KEEPER : "the thermal growth is not computed. Give railHeight.";
    boolean oilCounts = inputs.has("lubricant");
    boolean even = inputs.number("railWarming", 0) == 0;
    boolean alike = inputs.number("railExpansion") == inputs.number("carriageExpansion");
    boolean lined = inputs.number("linerThickness", 0) > 0;
    unused
        .when(
            open || unknown,
            reason,
            "railHeight",
            "railWarming",
            "assemblyTemperature",
            "railExpansion",
            "carriageExpansion",
            "linerExpansion")
        .when((open || unknown) && !oilCounts, reason, "temperature")
        .when(!lined, "there is no liner. Give linerThickness.", "linerExpansion")
        .when(!isWarmed(), asAssembled(), "carriageExpansion", "linerExpansion")
        .when(!isWarmed() && even, asAssembled(), "railExpansion", "railHeight");
    String together = "rail and carriage expand alike, so the fit stays as it is.";
    unused
        .when(alike && even, together, "railHeight")
        .when(alike && !lined, together, "assemblyTemperature")
        .when(alike && !lined && !oilCounts, together, "temperature");
  }

  private void dovetailHeat() {
    boolean bare = !inputs.has("linerThickness");
    String noLiner = "there is no liner to grow. Give linerThickness.";
    String metal =
        "the mounts give a dovetail's size, and its metal grows by the carriage's tableExpansion, bedExpansion and tableWarming.";
    unused
        .when(true, metal, "railHeight", "railExpansion")
        .when(bare, metal, "carriageExpansion")
        .when(bare, noLiner, "linerExpansion", "assemblyTemperature")
        .when(bare && !inputs.has("lubricant"), noLiner, "temperature")
        .when(!isWarmed(), asAssembled(), "carriageExpansion", "linerExpansion");
  }

  private void liner() {
    boolean shrinks = inputs.has("shrinkage");
    boolean loosens = !open && inputs.word("keeperSet").equals("before-curing");
    // A load case gives the shrinkage as a result, whatever it does to the fit.
    boolean counts = shrinks && (loosens || !mounted);
    unused
        .when(open, NO_KEEPER, "keeperSet")
        .when(!shrinks, "the liner does not shrink. Give shrinkage.", "keeperSet")
        .when(open && !counts, NO_KEEPER, "shrinkage")
        .when(!counts, "the keeper is set after the liner has cured.", "shrinkage");
    if (!BondedLiner.isGiven(inputs)) {
      measuredLaw(counts);
    }
  }

  private void measuredLaw(boolean counts) {
    unused
        .when(true, "the contact law does not come from a modulus.", "linerPoisson")
        .when(open && !counts, NO_KEEPER, "linerThickness")
        .when(
            !counts && !inputs.has("railHeight") && !WayReader.isDovetail(inputs),
            "it serves only with linerModulus, with shrinkage, or with railHeight for the thermal growth.",
            "linerThickness")
        .when(!counts && !isWarmed(), asAssembled(), "linerThickness");
  }

  private boolean isWarmed() {
    return inputs.number("temperature") != inputs.number("assemblyTemperature");
  }

  private static String asAssembled() {
    return "the way works at its assembly temperature. Give the working temperature.";
  }
}
