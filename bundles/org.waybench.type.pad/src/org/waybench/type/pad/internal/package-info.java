/**
 * The tilted recessed pad of Salem, Nasser, Kamal and Gaffer, with restrictors and side leakage.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.pad.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
