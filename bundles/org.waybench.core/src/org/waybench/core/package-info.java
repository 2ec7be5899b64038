/** What every other bundle shares: errors in users' input, text and files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
