package org.waybench.type.pad.internal;

/** The parallel film of a round pad with one recess, in closed form. */
record RoundFilm(Gap gap) implements PadFilm {
  /** The effective area is π (R² − r²) / 2Λ, and the resistance 6ηΛ / πh³. */
  @Override
  public Totals perPressure() {
    double area = Math.PI * (outer() * outer() - inner() * inner()) / (2 * logRatio());
    double flow = Math.PI * Math.pow(gap.minFilm(), 3) / (6 * gap.viscosity() * logRatio());
    return new Totals(area, flow, flow / 2, flow / 2, 0);
  }

  @Override
  public Totals perSpeed() {
    double dragged = outer() * gap.minFilm();
    return new Totals(0, 0, dragged, -dragged, 0);
  }

  /** Of a ring that is open at both edges: (3πη / 2h³) (R⁴ − r⁴ − (R² − r²)² / Λ). */
  @Override
  public double landDamping() {
    double difference = outer() * outer() - inner() * inner();
    double sum = outer() * outer() + inner() * inner();
    double ring = difference * (sum - difference / logRatio());
    return 1.5 * Math.PI * gap.viscosity() * ring / Math.pow(gap.minFilm(), 3);
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    double pressure = fullPressure(feed, speed);
    return new FilmState(
        pressure,
        full(pressure, speed),
        false,
        (x, y) ->
            pressure
                * Math.clamp(Math.log(outer() / Math.hypot(x - outer(), y)) / logRatio(), 0, 1),
        () -> pressure);
  }

  private double outer() {
    return gap.pad().width() / 2;
  }

  private double inner() {
    return gap.pad().recessWidth() / 2;
  }

  /** Λ = ln(R / r). */
  private double logRatio() {
    return Math.log(outer() / inner());
  }
}
