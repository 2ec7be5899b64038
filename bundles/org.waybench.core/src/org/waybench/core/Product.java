package org.waybench.core;

/** Facts about the product itself. */
public final class Product {
  /** The version that the command line and reports give. */
  public static final String VERSION = "1.0.0";

  private Product() {}
}
