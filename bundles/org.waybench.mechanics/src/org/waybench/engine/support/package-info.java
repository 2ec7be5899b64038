/**
 * A bearing as a carriage feels it. All of it is in the bearing's own frame, in SI: the origin is
 * its centre, x runs along the travel, z points from the rail up to the carriage, and y completes a
 * right-handed set.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.engine.support;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
