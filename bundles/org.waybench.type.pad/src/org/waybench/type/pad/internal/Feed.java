package org.waybench.type.pad.internal;

/** How oil reaches the recess. A check valve keeps it from flowing back into the supply. */
sealed interface Feed {
  /**
   * The recess pressure at which the feed delivers what the film takes, conductance · p − dragged.
   *
   * @param conductance the film's flow per unit of recess pressure, in m³/(Pa s)
   * @param dragged the flow that sliding brings into the recess, in m³/s
   */
  double pressure(double conductance, double dragged);

  /** The pressure that stops the feed, in Pa; infinite if none does. */
  double supply();

  /** The parameter that a designer changes to raise the recess pressure. */
  String parameter();

  /** A feed through a restrictor from a constant supply pressure, or from a metering pump. */
  sealed interface Compensated extends Feed {
    /** −d ln p / d ln conductance at this recess pressure, with nothing dragged in. */
    double response(double pressure);
  }

  /** A feed through a restrictor. */
  sealed interface Restricted extends Compensated {
    /** With a restrictor that passes this many times the flow. */
    Restricted opened(double factor);

    @Override
    default String parameter() {
      return "supplyPressure";
    }
  }

  /** The paper's feed: a given pressure in the recess. */
  record Direct(double supply) implements Feed {
    @Override
    public double pressure(double conductance, double dragged) {
      return Math.max(supply, dragged / conductance);
    }

    @Override
    public String parameter() {
      return "recessPressure";
    }
  }

  /** Passes (supply − p) / resistance. The bore and length are NaN if they are not known. */
  record Capillary(double supply, double resistance, double bore, double length)
      implements Restricted {
    /** By Hagen and Poiseuille's law. */
    static Capillary tube(double supply, double bore, double length, double viscosity) {
      return new Capillary(
          supply, 128 * viscosity * length / (Math.PI * Math.pow(bore, 4)), bore, length);
    }

    @Override
    public double pressure(double conductance, double dragged) {
      double open = (supply + resistance * dragged) / (1 + resistance * conductance);
      return Math.max(open, dragged / conductance);
    }

    @Override
    public double response(double pressure) {
      return 1 - pressure / supply;
    }

    @Override
    public Restricted opened(double factor) {
      return new Capillary(supply, resistance / factor, bore, length / factor);
    }
  }

  /** Passes Cd · (π d²/4) · √(2 (supply − p) / ρ). */
  record Orifice(double supply, double bore, double discharge, double density)
      implements Restricted {
    double flowPerRootPressure() {
      return discharge * Math.PI * bore * bore / 4 * Math.sqrt(2 / density);
    }

    @Override
    public double pressure(double conductance, double dragged) {
      double most = conductance * supply - dragged;
      if (most <= 0) {
        return dragged / conductance;
      }
      double k = flowPerRootPressure();
      double flow = 2 * most / (1 + Math.sqrt(1 + 4 * conductance * most / (k * k)));
      return (flow + dragged) / conductance;
    }

    @Override
    public double response(double pressure) {
      return 2 * (supply - pressure) / (2 * supply - pressure);
    }

    @Override
    public Restricted opened(double factor) {
      return new Orifice(supply, bore * Math.sqrt(factor), discharge, density);
    }
  }

  /**
   * A valve whose flow follows the recess pressure, whatever the viscosity. At the supply pressure
   * it passes only what the film takes.
   *
   * @param curve as it is given
   * @param law what is solved: the curve, extended and stabilised. {@link ControllerLimits} reports
   *     a pressure at which the two differ
   * @param tabulated whether the curve is a table, and not a progressive controller's line
   */
  record Controller(double supply, FlowCurve curve, FlowCurve law, boolean tabulated)
      implements Restricted {
    static Controller of(double supply, FlowCurve curve, boolean tabulated) {
      return new Controller(supply, curve, curve.extended(supply).stabilised(), tabulated);
    }

    /**
     * A table with no supply pressure, for which its last pressure is taken. If oil still flows
     * there, the valve's limit is not known: the law runs far on, so that a load beyond is
     * reported.
     */
    static Controller withoutSupply(FlowCurve curve) {
      FlowCurve law = curve.extended(100 * curve.end()).stabilised();
      return new Controller(curve.end(), curve, law, true);
    }

    /** Passes initialFlow · (1 + (ratio − 1) p / supply). */
    static Controller progressive(double supply, double initialFlow, double ratio) {
      double[] flows = {initialFlow, ratio * initialFlow};
      return of(supply, FlowCurve.through(new double[] {0, supply}, flows), false);
    }

    @Override
    public double pressure(double conductance, double dragged) {
      return law.pressure(conductance, dragged);
    }

    @Override
    public double response(double pressure) {
      return pressure >= law.end() ? 0 : law.flow(pressure) / law.at(pressure).intercept();
    }

    /** −dQ/dp in m³/(Pa s): negative where the flow rises with the pressure. */
    double conductance(double pressure) {
      return pressure >= law.end() ? Double.POSITIVE_INFINITY : -law.at(pressure).slope();
    }

    @Override
    public Restricted opened(double factor) {
      return new Controller(supply, curve.times(factor), law.times(factor), tabulated);
    }

    @Override
    public String parameter() {
      return tabulated ? "flowTable" : "supplyPressure";
    }
  }

  /** A constant flow, in m³/s. */
  record Metered(double flow) implements Compensated {
    @Override
    public double pressure(double conductance, double dragged) {
      return (flow + dragged) / conductance;
    }

    @Override
    public double supply() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double response(double pressure) {
      return 1;
    }

    @Override
    public String parameter() {
      return "supplyFlow";
    }
  }
}
