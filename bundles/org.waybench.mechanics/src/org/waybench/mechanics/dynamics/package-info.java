/** How an axis vibrates about an equilibrium. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.mechanics.dynamics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
