/** Local Git operations, on JGit. Nothing here talks to a remote. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.waybench.git.repository.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
