/** Tables as spreadsheets save them, read in one place and written in one place. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.core.tables;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
