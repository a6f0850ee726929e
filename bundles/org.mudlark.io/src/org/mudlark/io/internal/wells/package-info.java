/** What tables say about wells: logs, samples, tops, labels, headers, surveys and time-depth pairs. */
package org.mudlark.io.internal.wells;
