/** The commands that solve, compare, check and report. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.cli.internal.solve;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
