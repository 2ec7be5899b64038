/** An axis as immutable SI values, and what a solved state of it holds. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.mechanics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
