/** Compares and merges designs by id, and registers both with Git. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.git;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
