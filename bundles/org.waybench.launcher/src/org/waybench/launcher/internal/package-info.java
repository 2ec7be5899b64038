/** Starts the product from its scripts. This code runs on the plain class path, before OSGi. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.launcher.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
