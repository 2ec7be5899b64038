/** The editor's pages, and the fields that they are made of. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.ui.internal.pages;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
