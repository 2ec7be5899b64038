/** The workbench application: its workspace, window, menus and first start. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.app.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
