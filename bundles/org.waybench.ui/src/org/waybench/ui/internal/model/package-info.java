/**
 * An open design: its edits, its solution and its file. Everything here runs on the UI thread
 * unless it says otherwise.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.ui.internal.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
