/** The link as a table of spans, with its verdict. */
@NonNullByDefault
package org.kerrline.workbench.editor.route;

import org.eclipse.jdt.annotation.NonNullByDefault;
