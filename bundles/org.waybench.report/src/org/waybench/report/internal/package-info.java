/** A report's content as blocks, and the two formats that set them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.report.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
