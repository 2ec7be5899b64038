package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * The nodes along a rail, or along the path of a point that moves over the table.
 *
 * @param seats by rising x
 * @param links their motions, all on one line along x
 * @param thinned whether some nodes were left out to keep the stored matrices small
 */
record NodeLine(List<Sites.Seat> seats, List<Link> links, boolean thinned) {
  /** The most degrees of freedom of one line. */
  private static final int MAX_DOFS = 250;

  private static final int LEAST_SEATS = 16;

  /** Nodes that are nearer along x form one seat, in m. */
  private static final double SAME_X = 0.001;

  /** The line under a mount, if any node is in its reach. */
  static Optional<NodeLine> under(Sites sites, Axis.Mounted mount) {
    List<Site> near = sites.alongRail(mount);
    if (near.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        near.stream().anyMatch(Site::turns)
            ? nearestOf(sites, near.stream().filter(Site::turns).toList(), mount.at())
            : of(sites, groups(Sites.face(mount, near))));
  }

  /** The line that is nearest to a point's path. */
  static NodeLine along(Sites sites, Vector3D point) {
    return nearestOf(sites, Sites.preferTurning(sites.all(), across(point)), point);
  }

  private static NodeLine nearestOf(Sites sites, List<Site> candidates, Vector3D point) {
    return of(
        sites,
        groups(Sites.nearest(candidates, across(point), Sites.ON_FACE)).stream()
            .map(group -> Sites.nearest(group, across(point), Sites.SAME))
            .toList());
  }

  private static ToDoubleFunction<Site> across(Vector3D point) {
    return site -> Math.hypot(site.at().getY() - point.getY(), site.at().getZ() - point.getZ());
  }

  private static List<List<Site>> groups(List<Site> sites) {
    List<List<Site>> groups = new ArrayList<>();
    for (Site site :
        sites.stream().sorted(Comparator.comparingDouble(each -> each.at().getX())).toList()) {
      if (groups.isEmpty() || site.at().getX() - groups.getLast().getLast().at().getX() > SAME_X) {
        groups.add(new ArrayList<>());
      }
      groups.getLast().add(site);
    }
    return groups;
  }

  private static NodeLine of(Sites sites, List<List<Site>> groups) {
    int dofs = groups.stream().flatMap(List::stream).mapToInt(site -> site.dofs().size()).sum();
    int stride = Math.max(1, Math.min(Math.ceilDiv(dofs, MAX_DOFS), groups.size() / LEAST_SEATS));
    List<List<Site>> kept =
        IntStream.range(0, groups.size())
            .filter(i -> i % stride == 0 || i == groups.size() - 1)
            .mapToObj(groups::get)
            .toList();
    List<Sites.Seat> seats = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      List<List<Site>> around = kept.subList(Math.max(0, i - 1), Math.min(kept.size(), i + 2));
      seats.add(sites.seat(kept.get(i), around.stream().flatMap(List::stream).toList()));
    }
    Vector3D centre = Site.centre(kept.stream().flatMap(List::stream).toList());
    return new NodeLine(
        seats,
        seats.stream()
            .map(Sites.Seat::link)
            .map(link -> link.movedTo(new Vector3D(link.at().getX(), centre.getY(), centre.getZ())))
            .toList(),
        stride > 1);
  }

  double x(int seat) {
    return links.get(seat).at().getX();
  }

  double start() {
    return x(0);
  }

  double end() {
    return x(links.size() - 1);
  }

  /** How far a stretch reaches beyond the nodes, in m. */
  double overhang(double from, double to) {
    return Math.max(0, Math.max(start() - from, to - end()));
  }

  /** The greatest distance between two neighbours with a part of the stretch between them. */
  double gap(double from, double to) {
    return IntStream.range(1, links.size())
        .filter(i -> x(i) > from + SAME_X && x(i - 1) < to - SAME_X)
        .mapToDouble(i -> x(i) - x(i - 1))
        .max()
        .orElse(0);
  }

  /** The seat before x, if x lies between two. */
  Optional<Integer> before(double x) {
    return IntStream.range(1, links.size())
        .filter(i -> x(i - 1) <= x && x < x(i))
        .mapToObj(i -> i - 1)
        .findFirst();
  }

  /**
   * The motion at x. The displacements across the line follow Hermite's cubic. The rest is
   * interpolated by itself, since under shear the slope is not the rotation. Beyond its ends the
   * line is rigid.
   */
  Link at(double x) {
    Optional<Integer> before = before(x);
    if (before.isEmpty()) {
      return x < start() ? links.getFirst() : links.getLast();
    }
    int i = before.get();
    double h = x(i + 1) - x(i);
    double t = (x - x(i)) / h;
    double rise = t * t * (3 - 2 * t);
    Vector3D first = links.get(i).at();
    Link link =
        new Link(new Vector3D(x, first.getY(), first.getZ()), Map.of())
            .plus(links.get(i), hermite(1 - rise, h * t * (1 - t) * (1 - t)))
            .plus(links.get(i + 1), hermite(rise, -h * t * t * (1 - t)));
    for (Map.Entry<Integer, Double> each : lagrange(i, x, 1).entrySet()) {
      double w = each.getValue();
      link =
          link.plus(
              links.get(each.getKey()),
              m -> new double[] {w * m[0], 0, 0, w * m[3], w * m[4], w * m[5]});
    }
    return link;
  }

  private static UnaryOperator<double[]> hermite(double value, double slope) {
    return m -> new double[] {0, value * m[1] + slope * m[5], value * m[2] - slope * m[4], 0, 0, 0};
  }

  /**
   * The weights of the seats in the polynomial through the two around x and some more on each side,
   * or twice as many on one side at an end. It leaves out seats that are much closer together,
   * which would make it swing.
   */
  Map<Integer, Double> lagrange(int before, double x, int more) {
    double least = (x(before + 1) - x(before)) / 2;
    int first = before;
    int last = before + 1;
    for (int step = 0; step < 2 * more; step++) {
      boolean left = first > 0 && x(first) - x(first - 1) >= least;
      boolean right = last < links.size() - 1 && x(last + 1) - x(last) >= least;
      if (left && (!right || step % 2 == 0)) {
        first--;
      } else if (right) {
        last++;
      }
    }
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (int i = first; i <= last; i++) {
      double weight = 1;
      for (int j = first; j <= last; j++) {
        weight *= i == j ? 1 : (x - x(j)) / (x(i) - x(j));
      }
      weights.put(i, weight);
    }
    return weights;
  }
}
