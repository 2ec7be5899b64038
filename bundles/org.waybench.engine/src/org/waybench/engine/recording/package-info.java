/** Reads a recording of an axis from delimited text, and derives what it lacks. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.engine.recording;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
