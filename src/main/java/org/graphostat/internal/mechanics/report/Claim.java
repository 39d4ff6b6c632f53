package org.graphostat.internal.mechanics.report;

/** A user's number for a result, and by how much, in the result's unit, it may differ. */
public record Claim(String key, double value, double tolerance) {}
