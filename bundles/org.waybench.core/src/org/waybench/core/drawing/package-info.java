/**
 * The look of sketches and maps, apart from any toolkit, so that the workbench and reports agree.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.core.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
