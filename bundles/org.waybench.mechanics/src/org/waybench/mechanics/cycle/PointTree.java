package org.waybench.mechanics.cycle;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** A k-d tree of samples, which finds the one with the greatest load by branch and bound. */
final class PointTree {
  private static final int LEAF = 24;

  private record Node(
      int from, int to, float[] low, float[] high, @Nullable Node left, @Nullable Node right) {}

  private final int dimension;
  private final int[] samples;
  private final float[] points;
  private final Node root;

  private float most;
  private int greatest;

  /** Takes over the array of samples, and reorders it. */
  PointTree(LoadSpace space, int[] samples) {
    this.samples = samples;
    dimension = space.dimension();
    points = new float[samples.length * dimension];
    for (int i = 0; i < samples.length; i++) {
      space.locate(samples[i], points, i * dimension);
    }
    root = build(0, samples.length);
  }

  int sample(int point) {
    return samples[point];
  }

  float[] point(int point) {
    return Arrays.copyOfRange(points, point * dimension, (point + 1) * dimension);
  }

  /** The scalar product of a point with a direction. */
  float along(int point, float[] direction) {
    float sum = 0;
    for (int c = 0; c < dimension; c++) {
      sum += points[point * dimension + c] * direction[c];
    }
    return sum;
  }

  float load(int point, TrialLoad load) {
    float one = along(point, load.one()) + load.offset();
    return load.isLinear() ? one : Math.min(one, along(point, load.other()) - load.offset());
  }

  /** The point with the greatest load, or -1 if none has more than the given one. */
  int greatest(TrialLoad load, float beyond) {
    most = beyond;
    greatest = -1;
    search(root, bound(root, load), load);
    return greatest;
  }

  private void search(Node node, float bound, TrialLoad load) {
    if (bound <= most) {
      return;
    }
    Node left = node.left();
    Node right = node.right();
    if (left == null || right == null) {
      for (int point = node.from(); point < node.to(); point++) {
        float own = load(point, load);
        if (own > most) {
          most = own;
          greatest = point;
        }
      }
      return;
    }
    float ofLeft = bound(left, load);
    float ofRight = bound(right, load);
    search(ofLeft >= ofRight ? left : right, Math.max(ofLeft, ofRight), load);
    search(ofLeft >= ofRight ? right : left, Math.min(ofLeft, ofRight), load);
  }

  private float bound(Node node, TrialLoad load) {
    float one = bound(node, load.one()) + load.offset();
    return load.isLinear() ? one : Math.min(one, bound(node, load.other()) - load.offset());
  }

  private float bound(Node node, float[] direction) {
    float[] low = node.low();
    float[] high = node.high();
    float sum = 0;
    for (int c = 0; c < dimension; c++) {
      sum += direction[c] * (high[c] + low[c]) + Math.abs(direction[c]) * (high[c] - low[c]);
    }
    return sum / 2;
  }

  /** Halves the box across its longest side. */
  private Node build(int from, int to) {
    float[] low = point(from);
    float[] high = point(from);
    for (int at = from * dimension; at < to * dimension; at += dimension) {
      for (int c = 0; c < dimension; c++) {
        float value = points[at + c];
        if (value < low[c]) {
          low[c] = value;
        } else if (value > high[c]) {
          high[c] = value;
        }
      }
    }
    int side = 0;
    for (int c = 1; c < dimension; c++) {
      side = high[c] - low[c] > high[side] - low[side] ? c : side;
    }
    int middle = to - from <= LEAF ? from : partition(from, to, side, (low[side] + high[side]) / 2);
    if (middle == from || middle == to) {
      return new Node(from, low[side] == high[side] ? from + 1 : to, low, high, null, null);
    }
    return new Node(from, to, low, high, build(from, middle), build(middle, to));
  }

  private int partition(int from, int to, int side, float pivot) {
    int first = from;
    int last = to - 1;
    while (true) {
      while (first <= last && points[first * dimension + side] < pivot) {
        first++;
      }
      while (first <= last && !(points[last * dimension + side] < pivot)) {
        last--;
      }
      if (first > last) {
        return first;
      }
      swap(first++, last--);
    }
  }

  private void swap(int one, int other) {
    int sample = samples[one];
    samples[one] = samples[other];
    samples[other] = sample;
    for (int c = 0; c < dimension; c++) {
      float value = points[one * dimension + c];
      points[one * dimension + c] = points[other * dimension + c];
      points[other * dimension + c] = value;
    }
  }
}
