/** The project file, and the safe writing and unpacking that other files share with it. */
package org.mudlark.model.files;
