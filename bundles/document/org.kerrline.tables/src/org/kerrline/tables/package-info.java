/** Reads columns of numbers from the files that users have, and works out what they mean. The message of every IOException here can follow the file's name and a colon. */
@NonNullByDefault
package org.kerrline.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
