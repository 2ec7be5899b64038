/** Reads an axis from the model, and turns its solution into results, findings and plots. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.engine.internal.axis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
