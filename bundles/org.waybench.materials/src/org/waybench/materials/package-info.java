/** Libraries of solids, oils and catalogue parts, each value with its source. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.materials;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
