/** Budgets, receivers and managed solitons as tables, figures and JSON, alike for the workbench and the command line. */
@NonNullByDefault
package org.kerrline.reports;

import org.eclipse.jdt.annotation.NonNullByDefault;
