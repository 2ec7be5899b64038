/** The ball screw and its motor, in SI. A number that the design does not give is NaN. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.drive.screw;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
