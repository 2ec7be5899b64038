/** What a study varies, and over which range. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.studies.internal.variable;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
