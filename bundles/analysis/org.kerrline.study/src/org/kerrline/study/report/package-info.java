/** The table, statistics and figures of a study, alike for the workbench and the command line. */
@NonNullByDefault
package org.kerrline.study.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
