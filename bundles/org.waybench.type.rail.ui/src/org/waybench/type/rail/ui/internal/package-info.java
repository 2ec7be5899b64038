/** The editor page of the profile rail. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.rail.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
