/** The polymer bushing: contact, wear and life after Chernets and others (2021). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.type.bushing.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
