/** A bearing type that is built outside Waybench: the jewel pivot of an instrument. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package com.example.jewelpivot;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
