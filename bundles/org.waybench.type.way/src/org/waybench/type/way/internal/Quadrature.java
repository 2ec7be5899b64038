package org.waybench.type.way.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre points on 0 to 1, with weights that add up to one. */
record Quadrature(double at, double weight) {
  static List<Quadrature> of(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
    return IntStream.range(0, count)
        .mapToObj(i -> new Quadrature(rule.getPoint(i), rule.getWeight(i)))
        .toList();
  }
}
