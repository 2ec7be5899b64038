package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.Region;
import org.waybench.numerics.ReynoldsSolver;
import org.waybench.numerics.Segment;

/**
 * The Reynolds equation on a whole rectangular pad with one recess, tilted both ways. The sizes are
 * those of {@link Pad}.
 */
record TiltedRectangle(double width, double length, double recessWidth, double recessLength)
    implements FilmTable.Shape {
  /** The zone of dense points at a corner of the recess or at an edge, as a share of the land. */
  private static final double ZONE = 0.1;

  @Override
  public double[] solve(double along, double across) {
    double land = (width - recessWidth) / 2;
    double zone = ZONE * Math.min(land, recessWidth);
    boolean leaks = recessLength < length;
    if (leaks) {
      zone = Math.min(zone, ZONE * Math.min((length - recessLength) / 2, recessLength));
    }
    Axis x = axis(width, recessWidth, zone);
    Axis y =
        leaks
            ? axis(length, recessLength, zone)
            : new Axis(List.of(Segment.uniform(-length / 2, length / 2, 6)));
    Field thickness =
        (i, j) -> 1 + 2 * along * x.position(i) / width + 2 * across * y.position(j) / length;
    Film film = new Film(x, y, thickness, 1);
    double slack = 1e-6 * zone;
    Region recess =
        (i, j) ->
            Math.abs(x.position(i)) <= recessWidth / 2 + slack
                && Math.abs(y.position(j)) <= recessLength / 2 + slack;
    Region rim = (i, j) -> i == 0 || i == x.size() - 1 || leaks && (j == 0 || j == y.size() - 1);
    double[] response = response(film, recess, rim);
    response[FilmResponse.DRAG] =
        film.integral(
            (i, j) ->
                x.segment(i) / 2 == 1 && (!leaks || y.segment(j) / 2 == 1)
                    ? 0
                    : 1 / film.thickness(i, j));
    return response;
  }

  private static double[] response(Film film, Region recess, Region rim) {
    Axis x = film.axisX();
    Axis y = film.axisY();
    ReynoldsSolver solver =
        new ReynoldsSolver(film, (i, j) -> recess.contains(i, j) || rim.contains(i, j));
    Pressure pressed =
        solver.solve(new Drive(0, Field.ZERO, (i, j) -> recess.contains(i, j) ? 1 : 0));
    List<Field> arms = List.of((i, j) -> 1, (i, j) -> x.position(i), (i, j) -> y.position(j));
    double[] response = new double[FilmResponse.SIZE];
    response[FilmResponse.FLOW] = -pressed.outflow(recess);
    edges(pressed, response, FilmResponse.FLOW + 1);
    for (int row = 0; row < arms.size(); row++) {
      Field arm = arms.get(row);
      response[FilmResponse.AREA + row] = film.integral((i, j) -> pressed.at(i, j) * arm.at(i, j));
      Pressure squeezed = solver.solve(new Drive(0, (i, j) -> -arm.at(i, j), Field.ZERO));
      if (row == 0) {
        edges(squeezed, response, FilmResponse.SQUEEZED);
      }
      for (int column = 0; column <= row; column++) {
        Field other = arms.get(column);
        double damping = film.integral((i, j) -> squeezed.at(i, j) * other.at(i, j));
        response[FilmResponse.damping(row, column)] = damping;
        response[FilmResponse.damping(column, row)] = damping;
      }
    }
    return response;
  }

  private static void edges(Pressure field, double[] response, int at) {
    int last = field.film().axisX().size() - 1;
    response[at] = field.outflow((i, j) -> i == 0);
    response[at + 1] = field.outflow((i, j) -> i == last);
  }

  /** Two segments for each land and two for the recess, symmetric about the centre. */
  private static Axis axis(double size, double recess, double zone) {
    double inner = recess / 2;
    double outer = size / 2;
    double middle = (inner + outer) / 2;
    List<Segment> segments = new ArrayList<>();
    segments.add(graded(0, inner, inner, zone));
    segments.add(graded(inner, middle, inner, zone));
    segments.add(graded(middle, outer, outer, 2 * zone));
    for (Segment right : List.copyOf(segments)) {
      segments.addFirst(
          new Segment(-right.to(), 0 - right.from(), right.order(), -right.focus(), right.width()));
    }
    return new Axis(segments);
  }

  private static Segment graded(double from, double to, double focus, double zone) {
    Segment segment = new Segment(from, to, 1, focus, zone);
    return segment.withOrder(3 + (int) Math.round(0.6 * segment.stretch()));
  }
}
