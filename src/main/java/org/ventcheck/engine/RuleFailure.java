package org.ventcheck.engine;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.engine.compile.Watchdog;
import org.ventcheck.engine.diagnose.JavaErrorMessages;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.QuantityException;

/**
 * What went wrong inside a rule, in words for its author.
 *
 * @param what the end of a sentence about the rule
 */
public record RuleFailure(String what, String remedy) {
    private static final Pattern NULL_RESULT = Pattern.compile("return value of \"[^\"(]*\\.(\\w+)\\(");

    static RuleFailure of(Throwable thrown, Watchdog watchdog) {
        Throwable cause = JavaErrorMessages.rootOf(thrown);
        if (HeapExhaustion.ranOut(thrown, watchdog)) {
            return new RuleFailure(
                    "runs out of memory", "see that each loop in it comes to an end, or else " + HeapExhaustion.REMEDY);
        } else if (watchdog.isOverdue()) {
            return new RuleFailure(
                    "did not return within " + watchdog.seconds() + " s, and was stopped",
                    "see that each loop in it comes to an end");
        } else if (cause instanceof QuantityException known) {
            return new RuleFailure("fails: " + known.problem(), known.remedy());
        } else if (cause instanceof StackOverflowError) {
            return new RuleFailure(
                    "uses a function that calls itself without end", "give the function a case that ends it");
        } else if (cause instanceof ClassCastException
                && String.valueOf(cause.getMessage()).contains("java.lang.Number")) {
            return new RuleFailure(
                    "treats something as a plain number that is not one",
                    "to add amounts up, write sumOf in place of sum");
        } else if (cause instanceof NullPointerException) {
            Matcher name = NULL_RESULT.matcher(String.valueOf(cause.getMessage()));
            return name.find()
                    ? new RuleFailure(
                            "uses " + Names.quote(name.group(1)) + ", which is not there",
                            "add the condition " + name.group(1) + " != null first")
                    : new RuleFailure("uses a value that is not there", "add a condition that it is != null");
        }
        String message = Objects.requireNonNullElse(cause.getMessage(), "no reason is given");
        return new RuleFailure(
                "fails: " + JavaErrorMessages.withoutPackages(message.split(" \\(|\\n", 2)[0]), "correct the rule");
    }
}
