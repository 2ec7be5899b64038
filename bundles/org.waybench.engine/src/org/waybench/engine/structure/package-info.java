/** A table or a bed from an FE program: its import, and the text that a design stores. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.engine.structure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
