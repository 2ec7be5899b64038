/** The sliding way: flat pads in contact, after Slocum's Precision Machine Design, topic 14. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.way.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
