/** What the parts of the workbench share: icons, preferences, dialogs and the new-design wizard. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
