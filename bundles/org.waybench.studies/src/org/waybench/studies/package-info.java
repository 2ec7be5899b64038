/** Sweeps, optimizations and tolerance studies of any design, through its declared parameters. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.studies;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
