package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.UsedPoints;

/** Which nodes carry the mounts, the tool, the masses, the forces and the drive. */
public final class Match {
  /** A lever along the table is long from this share of the nodes' extent on. */
  private static final double LONG_LEVER = 0.15;

  /** A mount is beside its node from this share of its reach on. */
  private static final double BESIDE = 0.25;

  /** Nodes are far apart from this share of their line's length on. */
  private static final double COARSE = 0.26;

  /**
   * One thing and its nodes.
   *
   * @param at in the carriage's frame at position 0
   * @param nodes their numbers, in words
   * @param distance the greatest length of the rigid lever, in m
   */
  public record Row(String name, Vector3D at, String nodes, double distance) {}

  /** A point that moves along a line of nodes. */
  record Path(Vector3D at, NodeLine line) {}

  private final Sites sites;
  private final String part;
  private final List<Row> rows = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Long, String> users = new LinkedHashMap<>();
  private final Map<Vector3D, Link> mounts = new LinkedHashMap<>();
  private final Map<Vector3D, Link> points = new LinkedHashMap<>();
  private final Map<Vector3D, Path> paths = new LinkedHashMap<>();
  private final List<String> withoutRotation = new ArrayList<>();

  private Match(List<Site> sites, String part) {
    if (sites.isEmpty()) {
      throw new InputException(
          "no node of the %s has all three translations. Keep the components 1 to 3, or 1 to 6, in the FE program."
              .formatted(part));
    }
    this.sites = new Sites(sites);
    this.part = part;
  }

  /**
   * Matches a table's nodes.
   *
   * @throws InputException if a mount has no node
   */
  public static Match ofTable(List<Site> sites, UsedPoints used) {
    Match match = new Match(sites, "table");
    Map<Site, Axis.Mounted> taken = new HashMap<>();
    used.mounts().forEach(mount -> match.addFoot(mount, taken));
    match.addPoint(used.toolName(), used.tool(), used);
    for (Axis.Point load : used.loads()) {
      if (!load.equals(used.tool())) {
        match.addPoint("Force at " + text(load.at()), load, used);
      }
    }
    for (Axis.Body body : used.bodies()) {
      match.addPoint(body.name(), Axis.Point.ofCarriage(body.at()), used);
    }
    match.addPoint("Drive", Axis.Point.ofCarriage(used.drive()), used);
    match.reportRotations();
    return match;
  }

  /**
   * Matches a bed's nodes.
   *
   * @throws InputException if a mount has no nodes, or leaves them
   */
  public static Match ofBed(List<Site> sites, UsedPoints used) {
    Match match = new Match(sites, "bed");
    Map<List<Object>, NodeLine> rails = new HashMap<>();
    for (Axis.Mounted mount : used.mounts()) {
      NodeLine line =
          rails.computeIfAbsent(
              List.of(mount.at().getY(), mount.at().getZ(), mount.angle(), Sites.reach(mount)),
              key -> NodeLine.under(match.sites, mount).orElseThrow(() -> match.noRail(mount)));
      match.addBlock(mount, line, mount.at().getX() + used.from(), mount.at().getX() + used.to());
    }
    if (rails.values().stream().anyMatch(NodeLine::thinned)) {
      match.findings.add(
          Finding.info(
              "fe-nodes-thinned",
              "",
              "The bed has more nodes along a rail than a design stores. Evenly spaced ones are used, and the others are condensed."));
    }
    match.reportRotations();
    return match;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** The nodes that are used, each with the name of the first thing that needs it. */
  Map<Long, String> users() {
    return users;
  }

  /** The links of a table's mounts, by the mount's place. */
  Map<Vector3D, Link> mounts() {
    return mounts;
  }

  /** The links of the other points that are fixed to a table. */
  Map<Vector3D, Link> points() {
    return points;
  }

  /** A bed's mounts, or the points that move over a table. */
  List<Path> paths() {
    return List.copyOf(paths.values());
  }

  private void addFoot(Axis.Mounted mount, Map<Site, Axis.Mounted> taken) {
    Sites.Seat seat = sites.under(mount).orElseThrow(() -> noFoot(mount));
    mounts.put(mount.at(), seat.link());
    addRow(mount.name(), mount.at(), List.of(seat), seat.link().at().distance(mount.at()));
    warnBeside(mount, seat.link().at(), List.of(seat));
    for (Site site : seat.sites()) {
      Axis.Mounted other = taken.putIfAbsent(site, mount);
      if (other != null && other.at().distance(mount.at()) > Sites.ON_FACE) {
        warn(
            "fe-shared-node",
            "%s and %s are %s apart and share node %s, so the table is rigid between them. Give each its own node in the FE model.",
            other.name(),
            mount.name(),
            Kind.LENGTH.text(other.at().distance(mount.at())),
            site.id());
        break;
      }
    }
  }

  private void warnBeside(Axis.Mounted mount, Vector3D nodes, List<Sites.Seat> seats) {
    Vector3D offset = mount.inward(nodes.subtract(mount.at()));
    double beside = Math.hypot(offset.getX(), offset.getY());
    if (beside > BESIDE * Sites.reach(mount).getX()) {
      warn(
          "fe-long-lever",
          "%s is %s beside %s of the %s. The lever between them is taken as rigid. If the mount has moved, change the FE model and import it again.",
          mount.name(),
          Kind.LENGTH.text(beside),
          words(seats),
          part);
    }
  }

  private void addPoint(String name, Axis.Point point, UsedPoints used) {
    Vector3D first = point.onCarriage(used.to());
    Vector3D lever;
    if (point.fixedToBed() && used.to() > used.from()) {
      NodeLine line = NodeLine.along(sites, first);
      double last = point.onCarriage(used.from()).getX();
      lever = lever(line, first, last);
      addPath(name, new Path(point.at(), line), first.getX(), last);
    } else {
      Sites.Seat seat = sites.nearest(first);
      points.put(first, seat.link());
      lever = first.subtract(seat.sites().getFirst().at());
      addRow(name, point.at(), List.of(seat), lever.getNorm());
    }
    double along = Math.hypot(lever.getX(), lever.getY());
    if (along > LONG_LEVER * Site.extent(sites.all())) {
      warn(
          "fe-long-lever",
          "%s is up to %s beside the nearest node of the table. The lever between them is taken as rigid, so the table's bending there is not counted. Keep nodes at that place in the FE model.",
          name,
          Kind.LENGTH.text(along));
    }
  }

  private void addBlock(Axis.Mounted mount, NodeLine line, double from, double to) {
    if (line.overhang(from, to) > BESIDE * Sites.reach(mount).getX()) {
      throw new InputException(
          "%s leaves the bed's nodes by %s: it runs from x = %s to %s, and the nodes along its rail from %s to %s. Change the start position or the stroke, or import a bed with nodes all along the rails."
              .formatted(
                  mount.name(),
                  Kind.LENGTH.text(line.overhang(from, to)),
                  Kind.LENGTH.text(from),
                  Kind.LENGTH.text(to),
                  Kind.LENGTH.text(line.start()),
                  Kind.LENGTH.text(line.end())));
    }
    Vector3D rail = line.links().getFirst().at();
    warnBeside(mount, new Vector3D(mount.at().getX(), rail.getY(), rail.getZ()), line.seats());
    addPath(mount.name(), new Path(mount.at(), line), from, to);
  }

  private void addPath(String name, Path path, double from, double to) {
    NodeLine line = path.line();
    paths.putIfAbsent(path.at(), path);
    Vector3D first = new Vector3D(from, path.at().getY(), path.at().getZ());
    addRow(name, path.at(), line.seats(), lever(line, first, to).getNorm());
    if (line.gap(from, to) > COARSE * (line.end() - line.start())) {
      warn(
          "fe-coarse-nodes",
          "%s passes between nodes of the %s that are %s apart. The stiffness between them is only estimated. Keep at least five evenly spaced nodes along its path.",
          name,
          part,
          Kind.LENGTH.text(line.gap(from, to)));
    }
  }

  /** The longest lever of a point that moves from its first place to a greater x. */
  private static Vector3D lever(NodeLine line, Vector3D first, double last) {
    Vector3D offset = first.subtract(line.links().getFirst().at());
    return new Vector3D(line.overhang(first.getX(), last), offset.getY(), offset.getZ());
  }

  private void addRow(String name, Vector3D at, List<Sites.Seat> seats, double distance) {
    rows.add(new Row(name, at, words(seats), distance));
    seats.stream().flatMap(seat -> seat.link().nodes()).forEach(id -> users.putIfAbsent(id, name));
    if (seats.stream().anyMatch(Sites.Seat::borrowed)) {
      withoutRotation.add(name);
    }
  }

  private void reportRotations() {
    if (!withoutRotation.isEmpty()) {
      warn(
          "fe-rotation-unknown",
          "The rotation of the %s is not known at: %s. The nodes there have translations only, so it is estimated from the nearest other nodes. Where moments or levers matter, keep a node with rotations on a rigid seat.",
          part,
          String.join(", ", withoutRotation));
    }
  }

  private void warn(String code, String format, Object... values) {
    findings.add(Finding.warning(code, "", format.formatted(values)));
  }

  private InputException noFoot(Axis.Mounted mount) {
    Vector3D reach = Sites.reach(mount);
    return noNode(
        mount,
        site -> site.at().distance(mount.at()),
        "%s along the travel, %s sideways and %s in height"
            .formatted(
                Kind.LENGTH.text(reach.getX()),
                Kind.LENGTH.text(reach.getY()),
                Kind.LENGTH.text(reach.getZ())));
  }

  private InputException noRail(Axis.Mounted mount) {
    Vector3D reach = Sites.reach(mount);
    return noNode(
        mount,
        site -> site.at().subtract(mount.at()).crossProduct(Vector3D.PLUS_I).getNorm(),
        "%s sideways and %s in height of its rail"
            .formatted(Kind.LENGTH.text(reach.getY()), Kind.LENGTH.text(reach.getZ())));
  }

  private InputException noNode(Axis.Mounted mount, ToDoubleFunction<Site> distance, String reach) {
    Site nearest = Sites.nearest(sites.all(), distance, 0).getFirst();
    return new InputException(
        "%s at %s has no node of the %s within %s. The nearest with three translations is node %s at %s, %s away. Check the unit and the origin of the node positions. If the mount has moved, move it back, or change the FE model and import it again."
            .formatted(
                mount.name(),
                text(mount.at()),
                part,
                reach,
                nearest.id(),
                text(nearest.at()),
                Kind.LENGTH.text(distance.applyAsDouble(nearest))));
  }

  private static String words(List<Sites.Seat> seats) {
    List<String> ids =
        seats.stream().flatMap(seat -> seat.sites().stream()).map(site -> "" + site.id()).toList();
    if (ids.size() > 4) {
      return "%s nodes from %s to %s".formatted(ids.size(), ids.getFirst(), ids.getLast());
    }
    return (ids.size() == 1 ? "node " : "nodes ") + String.join(", ", ids);
  }

  private static String text(Vector3D at) {
    return "(%s, %s, %s)"
        .formatted(
            Kind.LENGTH.text(at.getX()), Kind.LENGTH.text(at.getY()), Kind.LENGTH.text(at.getZ()));
  }
}
