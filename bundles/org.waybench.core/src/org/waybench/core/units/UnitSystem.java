package org.waybench.core.units;

/** The units in which values are shown. Files and JSON do not depend on it. */
public enum UnitSystem {
  METRIC,
  INCH
}
