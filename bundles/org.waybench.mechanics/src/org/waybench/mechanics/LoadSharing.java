package org.waybench.mechanics;

/** A method that shares the load on a carriage among its bearings. */
public enum LoadSharing {
  /** From the bearings' own force-displacement laws, with friction acting back. */
  ELASTIC("elastic"),
  /** The rail makers' method: equal linear springs, and no preload. */
  CATALOGUE("catalogue"),
  /** The makers' method, with the preload added to each block's load. */
  CATALOGUE_WITH_PRELOAD("catalogue");

  private final String word;

  LoadSharing(String word) {
    this.word = word;
  }

  /** The method's name in designs and results. */
  public String word() {
    return word;
  }
}
