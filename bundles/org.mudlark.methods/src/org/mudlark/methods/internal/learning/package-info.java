/** What the methods that train networks share: parameters, progress, and the words and charts of a validation. */
package org.mudlark.methods.internal.learning;
