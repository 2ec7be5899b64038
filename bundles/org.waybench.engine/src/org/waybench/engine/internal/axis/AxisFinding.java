package org.waybench.engine.internal.axis;

import org.waybench.core.results.Finding;

/**
 * A finding of an axis with its place.
 *
 * @param elementId the element that holds the finding's parameter, or that it is about
 * @param where the name of the place, for a list
 */
public record AxisFinding(String elementId, String where, Finding finding) {}
