/** What every command shares: its streams, its arguments and its design files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.cli.internal.console;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
