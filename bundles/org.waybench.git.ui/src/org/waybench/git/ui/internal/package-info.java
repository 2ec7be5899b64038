/** Git in the workbench: marks, commits, history, and new projects. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.git.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
