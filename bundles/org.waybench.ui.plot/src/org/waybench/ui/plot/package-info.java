/** Widgets that show plots and sketches. No other bundle sees the chart library. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.ui.plot;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
