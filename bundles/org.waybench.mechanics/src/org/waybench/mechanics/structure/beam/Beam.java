package org.waybench.mechanics.structure.beam;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * A straight, uniform beam along x, in SI. Its mid-span lies at x = 0 of the bed.
 *
 * @param y where its axis lies in the carriage's frame; likewise z
 */
public record Beam(
    double span,
    Ends ends,
    Section section,
    double modulus,
    double poisson,
    double density,
    double y,
    double z,
    Outline outline) {
  /** The outer size of the section along y and z, for drawings. */
  public record Outline(double width, double height, boolean round) {}

  Member bendingAlongY() {
    return bending(section.secondMomentZ(), section.shearAreaY());
  }

  Member bendingAlongZ() {
    return bending(section.secondMomentY(), section.shearAreaZ());
  }

  /** Its displacement is the twist times the section's polar radius. */
  Member torsion() {
    double radius = section.polarRadius();
    double flexibility = radius * radius / (shearModulus() * section.torsionConstant());
    return new Member(span, ends, 0, flexibility, massPerLength(), 0);
  }

  double massPerLength() {
    return density * section.area();
  }

  /** The uniform block with the same mass and moments of inertia. */
  Axis.Body body() {
    return new Axis.Body(
        "Bed",
        massPerLength() * span,
        new Vector3D(0, y, z),
        new Vector3D(span, section.equivalentWidth(), section.equivalentHeight()));
  }

  private Member bending(double secondMoment, double shearArea) {
    return new Member(
        span,
        ends,
        1 / (modulus * secondMoment),
        1 / (shearModulus() * shearArea),
        massPerLength(),
        density * secondMoment);
  }

  private double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }
}
