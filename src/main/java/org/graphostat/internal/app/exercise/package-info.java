/** Variants of a problem for a class, their answer key, and the grading of answers against it. */
package org.graphostat.internal.app.exercise;
