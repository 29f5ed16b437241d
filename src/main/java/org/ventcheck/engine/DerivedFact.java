package org.ventcheck.engine;

import org.ventcheck.pack.RuleText;

/** A fact with the rule that concluded it. */
public record DerivedFact<T>(T fact, RuleText rule) {}
