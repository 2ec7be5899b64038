package org.waybench.type.way.internal;

import java.util.List;
import java.util.Optional;
import org.waybench.numerics.Roots;

/**
 * The rigid carriage at one position, with the sums over all its pads, in SI. Each point of a pad
 * follows the contact law on its own.
 */
final class Seating {
  private static final List<Quadrature> ALONG = Quadrature.of(16);

  /** Nearer than this to the end of the pads, a load counts as tipping the carriage. */
  private static final double EDGE = 0.999;

  private static final double FIRST_STEP = 1e-6;

  private final Way way;
  private final double deflection;
  private final double tilt;
  private double load;
  private double moment;
  private double normalForce;
  private double stiffness;
  private double coupling;
  private double turning;
  private double meanPressure;

  Seating(Way way, double deflection, double tilt) {
    this.way = way;
    this.deflection = deflection;
    this.tilt = tilt;
    for (Face face : way.fit().faces()) {
      for (int i = 0; i < way.pads().inLine(); i++) {
        meanPressure = Math.max(meanPressure, addPad(face, way.pads().centre(i)));
      }
    }
  }

  /** The equilibrium, unless the carriage lifts or tips off a way with no keeper. */
  static Optional<Seating> under(Way way, double load, double moment) {
    double reach = way.pads().reach();
    if (way.keeper() == Keeper.NONE && Math.abs(moment) > EDGE * load * reach) {
      return Optional.empty();
    }
    double tilt =
        moment == 0
            ? 0
            : Roots.ofRising(at -> tilted(way, load, at).moment - moment, FIRST_STEP / reach);
    return Optional.of(tilted(way, load, tilt));
  }

  /** The carriage under a load, held at a tilt. */
  static Seating tilted(Way way, double load, double tilt) {
    return new Seating(
        way, Roots.ofRising(at -> new Seating(way, at, tilt).load - load, FIRST_STEP), tilt);
  }

  double deflection() {
    return deflection;
  }

  double tilt() {
    return tilt;
  }

  double load() {
    return load;
  }

  double moment() {
    return moment;
  }

  /** The sum of the forces on all pads, which makes the friction. */
  double normalForce() {
    return normalForce;
  }

  /** For a further load at the centre of stiffness. */
  double stiffness() {
    return stiffness;
  }

  /** About the centre of stiffness: K L² / 12 for one level pad. */
  double pitchStiffness() {
    return stiffness == 0 ? 0 : turning - coupling * coupling / stiffness;
  }

  /** The pressure on a face at a place along the travel. */
  double pressure(Face face, double x) {
    return face.pressure(approach(face, x));
  }

  /** The squeeze-film damping of all pads in N s/m, each over the gap at its middle. */
  double damping() {
    Pads pads = way.pads();
    double sum = 0;
    for (Face face : way.fit().faces()) {
      // A spring behind a keeper pad yields in place of its film.
      if (face.compliance() == 0) {
        for (int i = 0; i < pads.inLine(); i++) {
          sum += way.film().damping(pads, face.gap(approach(face, pads.centre(i))));
        }
      }
    }
    return sum * pads.sets() / pads.inLine();
  }

  Duty duty(double speed) {
    Pads pads = way.pads();
    double peak = 0;
    double[] touching = new double[2];
    for (Face face : way.fit().faces()) {
      peak = Math.max(peak, pressure(face, Math.copySign(pads.reach(), face.sign() * tilt)));
      for (int i = 0; i < pads.inLine(); i++) {
        touching[face.sign() > 0 ? 0 : 1] +=
            face.touching(approach(face, pads.centre(i)), tilt * pads.length() / 2);
      }
    }
    return new Duty(
        load,
        speed,
        meanPressure,
        peak,
        touching[0] / pads.inLine(),
        touching[1] / pads.inLine(),
        way.frictionForce(normalForce, speed));
  }

  private double approach(Face face, double x) {
    return face.sign() * (deflection + tilt * x);
  }

  /** Adds the pads of one face at one place on every rail, and returns their mean pressure. */
  private double addPad(Face face, double centre) {
    double length = way.pads().length();
    if (tilt == 0) {
      return addStrip(face, centre, 1, length * length / 12);
    }
    double share = face.touching(approach(face, centre), tilt * length / 2);
    double deepEnd = Math.signum(face.sign() * tilt) * length;
    double mean = 0;
    if (share > 0) {
      for (Quadrature point : ALONG) {
        // Squaring crowds the points towards the edge of contact, where a power law is not smooth.
        double x = centre + deepEnd * (0.5 - share * (1 - point.at() * point.at()));
        mean += addStrip(face, x, 2 * point.at() * point.weight() * share, 0);
      }
    }
    return mean;
  }

  /** The spread is the square of the strip's own radius of gyration. */
  private double addStrip(Face face, double x, double share, double spread) {
    double area = share * way.pads().totalArea() / way.pads().inLine();
    double pressure = pressure(face, x);
    double rate = area * face.stiffness(approach(face, x), pressure);
    normalForce += area * pressure;
    load += face.sign() * area * pressure;
    moment += face.sign() * area * pressure * x;
    stiffness += rate;
    coupling += rate * x;
    turning += rate * (x * x + spread);
    return share * pressure;
  }
}
