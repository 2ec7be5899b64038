package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.MountingLimits;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Axis.Mounted;

/** Compares the mounting errors of an axis with those that the makers of its blocks permit. */
final class PermittedErrors {
  private static final String PARALLELISM = "parallelism error";

  /** An error below this, in m, is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Blocks whose centres lie this close to one line along x, in m, are on one rail. */
  private static final double SAME_RAIL = 1e-3;

  /**
   * One measured error.
   *
   * @param where words that follow the error's size
   * @param permitted in m like the size; NaN if the maker prints no limit
   */
  private record Deviation(String what, double size, String where, double permitted) {
    double excess() {
      return Double.isNaN(permitted) ? size : size / permitted;
    }

    String sentence() {
      return "The %s is %s %s".formatted(what, Kind.FILM.text(size), where);
    }
  }

  /** The blocks on one rail, in the order of x. */
  private record Rail(List<Mounted> blocks) {
    Vector3D place() {
      return acrossTravel(blocks.getFirst().at());
    }

    /** Linear between the blocks, and constant beyond them. */
    Vector3D errorAt(double x) {
      Mounted before = blocks.getFirst();
      for (Mounted block : blocks) {
        double from = before.at().getX();
        double to = block.at().getX();
        if (x > from && x <= to) {
          double share = (x - from) / (to - from);
          return new Vector3D(1 - share, before.misfit(), share, block.misfit());
        }
        before = block;
      }
      return (x > before.at().getX() ? before : blocks.getFirst()).misfit();
    }

    boolean floats() {
      return blocks.stream().allMatch(Mounted::floating);
    }

    boolean holds(String bearingId) {
      return blocks.stream().anyMatch(block -> block.bearingId().equals(bearingId));
    }
  }

  private final MountingLimits limits;
  private final boolean grown;

  /** The worst of each kind of error. */
  private final Map<String, Deviation> worst = new LinkedHashMap<>();

  private PermittedErrors(MountingLimits limits, boolean grown) {
    this.grown = grown;
    this.limits = limits;
  }

  /** For each bearing design, at most one finding for each kind of error. */
  static List<AxisFinding> of(Axis axis) {
    if (!axis.hasErrors()) {
      return List.of();
    }
    List<Rail> rails = rails(axis);
    Map<String, Mounted> designs = new LinkedHashMap<>();
    axis.mounts().forEach(mount -> designs.putIfAbsent(mount.bearingId(), mount));
    List<AxisFinding> findings = new ArrayList<>();
    for (Mounted mount : designs.values()) {
      if (mount.support() instanceof RollingSupport block) {
        block.mountingLimits().stream()
            .flatMap(
                limits ->
                    new PermittedErrors(limits, axis.hasGrown())
                        .check(rails, mount.bearingId()).stream())
            .forEach(
                each -> findings.add(new AxisFinding(mount.bearingId(), mount.bearing(), each)));
      }
    }
    return findings;
  }

  private List<Finding> check(List<Rail> rails, String bearingId) {
    for (int i = 0; i < rails.size(); i++) {
      Rail rail = rails.get(i);
      for (Rail other : rails.subList(i + 1, rails.size())) {
        if (rail.holds(bearingId) || other.holds(bearingId)) {
          measureBetween(rail, other);
        }
      }
    }
    // Where the spacing of the rails changes, the parallelism covers a block that stands aside.
    boolean parallel = !worst.containsKey(PARALLELISM);
    rails.stream().filter(rail -> rail.holds(bearingId)).forEach(r -> measureAlong(r, parallel));
    return findings();
  }

  /** The part of the errors in the plane of the two rails, and the part normal to it. */
  private void measureBetween(Rail one, Rail other) {
    Vector3D between = other.place().subtract(one.place());
    Vector3D across = between.normalize();
    Vector3D normal = Vector3D.PLUS_I.crossProduct(across);
    double wider = 0;
    double narrower = 0;
    double height = 0;
    for (Rail rail : List.of(one, other)) {
      for (Mounted block : rail.blocks()) {
        double x = block.at().getX();
        Vector3D error =
            felt(
                other.errorAt(x).subtract(one.errorAt(x)),
                block.floating() || one.floats() || other.floats());
        wider = Math.max(wider, error.dotProduct(across));
        narrower = Math.min(narrower, error.dotProduct(across));
        height = Math.max(height, Math.abs(error.dotProduct(normal)));
      }
    }
    String rails =
        "between the rails of %s and %s"
            .formatted(one.blocks().getFirst().name(), other.blocks().getFirst().name());
    add(
        new Deviation(
            PARALLELISM,
            wider - narrower,
            rails + (grown ? ", with the thermal growth" : ""),
            limits.parallelism()));
    add(
        new Deviation(
            "height error across the travel",
            height,
            rails + apart(between.getNorm()),
            limits.heightAcross() * between.getNorm()));
  }

  private void measureAlong(Rail rail, boolean sideways) {
    for (int i = 1; i < rail.blocks().size(); i++) {
      Mounted before = rail.blocks().get(i - 1);
      Mounted block = rail.blocks().get(i);
      double spacing = block.at().getX() - before.at().getX();
      Vector3D error =
          block.inward(
              felt(
                  block.misfit().subtract(before.misfit()), block.floating() || before.floating()));
      String where = "between %s and %s%s".formatted(before.name(), block.name(), apart(spacing));
      add(
          new Deviation(
              "height error along the rail",
              Math.abs(error.getZ()),
              where,
              limits.heightAlong() * spacing));
      if (sideways) {
        add(new Deviation("side offset along the rail", Math.abs(error.getY()), where, Double.NaN));
      }
    }
  }

  /** A floating block follows the part of an error along y. */
  private static Vector3D felt(Vector3D error, boolean floating) {
    return floating ? new Vector3D(0, 0, error.getZ()) : error;
  }

  private void add(Deviation found) {
    if (found.size() > ROUNDING) {
      worst.merge(found.what(), found, (old, next) -> next.excess() > old.excess() ? next : old);
    }
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    List<String> unchecked = new ArrayList<>();
    for (Deviation each : worst.values()) {
      if (Double.isNaN(each.permitted())) {
        unchecked.add("the %s (%s)".formatted(each.what(), Kind.FILM.text(each.size())));
      } else if (each.size() > each.permitted() + ROUNDING) {
        String message =
            "%s, and the maker permits %s. %s Align the rails more closely, or choose a lighter preload class."
                .formatted(each.sentence(), Kind.FILM.text(each.permitted()), limits.source());
        findings.add(Finding.warning("mounting-limit", "", message));
      }
    }
    if (!unchecked.isEmpty()) {
      String message =
          "No maker's limit is known for %s. %s Ask the maker what is permitted."
              .formatted(String.join(" or ", unchecked), limits.source());
      findings.add(Finding.info("no-mounting-limit", "", message));
    }
    return findings;
  }

  private static List<Rail> rails(Axis axis) {
    List<Rail> rails = new ArrayList<>();
    axis.mounts().stream()
        .filter(mount -> mount.support() instanceof RollingSupport)
        .sorted(Comparator.comparingDouble(mount -> mount.at().getX()))
        .forEach(
            mount ->
                rails.stream()
                    .filter(rail -> rail.place().distance(acrossTravel(mount.at())) <= SAME_RAIL)
                    .findFirst()
                    .ifPresentOrElse(
                        rail -> rail.blocks().add(mount),
                        () -> rails.add(new Rail(new ArrayList<>(List.of(mount))))));
    return rails;
  }

  private static Vector3D acrossTravel(Vector3D point) {
    return new Vector3D(0, point.getY(), point.getZ());
  }

  private static String apart(double spacing) {
    return ", which are " + Kind.LENGTH.text(spacing) + " apart";
  }
}
