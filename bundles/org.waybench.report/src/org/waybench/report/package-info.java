/** Calculation reports, as HTML or PDF, made without a display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.report;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
