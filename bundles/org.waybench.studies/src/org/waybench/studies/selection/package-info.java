/** Tries the parts of the libraries in a design, and lists those that meet its requirements. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.studies.selection;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
