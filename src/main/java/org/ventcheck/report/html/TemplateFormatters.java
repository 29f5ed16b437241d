package org.ventcheck.report.html;

import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Working;
import org.ventcheck.report.ReportFormatters;

/** How the templates put figures and ids into words. */
public final class TemplateFormatters {
    private static final int LONGEST_FORMULA = 2000;

    private TemplateFormatters() {}

    /** The tonnes of one gas; null where they are unknown. */
    public static @Nullable Double of(@Nullable Emission emission, Term gas) {
        return emission == null || !emission.has(gas.id())
                ? null
                : Double.valueOf(emission.of(gas.id()).value());
    }

    /** Tonnes that stay on one line. */
    public static String tonnes(double tonnes) {
        return unbroken(ReportFormatters.tonnes(tonnes));
    }

    /** A large figure in whole tonnes, a small one with decimals. */
    public static String rough(double tonnes) {
        return tonnes >= 100 || tonnes == 0
                ? whole(tonnes)
                : tonnes >= 1 ? Numbers.fixed(tonnes, 1) : ReportFormatters.tonnes(tonnes);
    }

    public static String whole(double number) {
        return unbroken(Numbers.fixed(number, 0));
    }

    /** A change in tonnes, with its sign. */
    public static String signed(double tonnes) {
        // Below a gram it is the arithmetic's own noise.
        double change = Math.rint(tonnes * 1e9) / 1e9;
        return ReportFormatters.signed(
                change, size -> size < 1e-6 ? tonnes(0) : size < 0.005 ? Numbers.format(size, 1) : tonnes(size));
    }

    public static String signedPercent(double percent) {
        return unbroken(ReportFormatters.signed(percent, size -> Numbers.fixed(size, 1)) + " %");
    }

    /** A part of a whole in whole percent. A trace is not shown as zero. */
    public static String share(double part, double all) {
        double percent = 100 * part / all;
        return unbroken((percent > 0 && percent < 0.5 ? "<1" : whole(percent)) + " %");
    }

    /** A number for a script to sort by; null, which leaves the attribute out, where there is none. */
    public static @Nullable String key(@Nullable Double number) {
        return number == null ? null : Numbers.format(number, 10).replace(" ", "");
    }

    /** Returns null for an empty {@code value}, which makes a template omit the attribute. */
    public static @Nullable String omitEmpty(String value) {
        return value.isEmpty() ? null : value;
    }

    /** A part of a whole as the length of a bar. */
    public static String length(double part, double whole) {
        return Numbers.fixed(whole <= 0 ? 0 : 100 * part / whole, 1) + "%";
    }

    /** An id as words: {@code does not conform}. */
    public static String words(String id) {
        return id.replace('-', ' ');
    }

    /** A formula, cut short where it sums thousands of terms. */
    public static String formula(Working.Step step) {
        return ReportFormatters.clip(step.formula(), LONGEST_FORMULA);
    }

    public static String unbroken(String text) {
        return text.replace(' ', '\u00a0');
    }

    /** A sum to one decimal. A trace is not shown as zero. */
    public static String tenths(double tonnes) {
        return tonnes > 0 && tonnes < 0.05 ? "<0.1" : unbroken(Numbers.fixed(tonnes, 1));
    }
}
