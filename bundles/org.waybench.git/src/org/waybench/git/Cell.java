package org.waybench.git;

/** One field of one {@link Part}. */
record Cell(String id, String field) {
  /** The element's own feature that the field is, or lies under. */
  String head() {
    return field.split("\\.", 2)[0];
  }
}
