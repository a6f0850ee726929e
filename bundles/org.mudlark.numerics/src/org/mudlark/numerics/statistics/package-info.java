/** Summary statistics that skip missing values, and scores of predictions. */
package org.mudlark.numerics.statistics;
