/** Axes that carry each other. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.mechanics.machine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
