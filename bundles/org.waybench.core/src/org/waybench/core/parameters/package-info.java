/** The declaration of an input, which forms, commands, validation and studies all read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.core.parameters;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
