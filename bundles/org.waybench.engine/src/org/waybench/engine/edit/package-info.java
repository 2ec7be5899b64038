/** Makes new elements, for the editor and the command line alike. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.engine.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
