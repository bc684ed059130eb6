/** What authors of plug-ins get: a project to start from, and the API to build it against. */
@NonNullByDefault
package org.kerrline.plugins.sdk;

import org.eclipse.jdt.annotation.NonNullByDefault;
