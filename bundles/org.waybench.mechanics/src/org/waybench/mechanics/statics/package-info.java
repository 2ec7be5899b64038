/** Finds how the bearings share the load in one state. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.mechanics.statics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
