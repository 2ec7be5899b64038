/** The editor page of the linear spring. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.spring.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
