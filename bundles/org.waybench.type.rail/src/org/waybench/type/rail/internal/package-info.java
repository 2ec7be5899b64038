/** A ball or roller block on a profile rail, modelled from the figures of its catalogue. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.rail.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
