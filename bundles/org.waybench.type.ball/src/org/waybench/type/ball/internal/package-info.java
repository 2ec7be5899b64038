/** The four-point ball guide: load split, contact, ball motion, friction and rating life. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.ball.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
