/** The design editor: the tree of a document's elements, and the page of the selected one. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.ui.internal.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
