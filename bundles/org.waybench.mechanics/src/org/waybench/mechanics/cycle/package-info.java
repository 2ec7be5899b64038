/** Sums the solved states of a duty cycle. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.mechanics.cycle;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
