/** Loading inputs, running a method, and writing or recording what it returned. */
package org.mudlark.core.run;
