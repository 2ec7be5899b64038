/** What a study gives, and how it tells of its progress. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.studies.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
