package org.ventcheck.input;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** What a row or column of a laboratory's sheet holds, other than a component. It is recognised by its label. */
enum LabSheetField {
    SAMPLED("sampled", "sampled|date-sampled|(sample-|sampling-)?date(/time)?|(prøve|prøvetakings)?dato|prøvetatt"),
    /** The label of the components' names. The analyses' headings are beside it, and may be dates. */
    CORNER("sampled", "components?|komponent(er)?|name|navn|compound"),
    LABORATORY("laboratory", "lab|laboratory|laboratorium"),
    REPORT("report", "(report|rapport)(-?(no|nr|number|nummer|id)\\.?)?"),
    NOTE("note", "note"),
    MOLAR_MASS("molar-mass", "molar-mass|mol(ecular|\\.)?-(weight|wt\\.?)|mw|mol(ekyl)?vekt|molmasse"),
    DENSITY("density", "density|tetthet"),
    SAMPLE_POINT("", "sampl(e|ing)-(point|location)|location|stream|tag|prøve(takings)?(punkt|sted)"),
    TOTAL("", "sum|totalt?|(sum|total)-(all|alle|components)"),
    /** A property of the gas that no calculation uses. */
    PROPERTY(
            "",
            "(gross-|net-|superior-|inferior-)?(calorific|heating)-value|[gn]cv|[ghl]hv|brennverdi|wobbe(-inde(x|ks))?"
                    + "|relative-density|specific-gravity|compressibility(-factor)?|z|(sample-)?(pressure|temperature)"
                    + "|trykk|temperatur|uncertainty|usikkerhet|±|lo[dq]|detection-limit"),
    IGNORED(
            "",
            "#.*|(sample|prøve|lab|lims|job|cylinder|bottle)-?(id|no\\.?|nr\\.?|number|nummer|name)|sample|prøve|id"
                    + "|(date-)?(analy[sz]ed|received|reported)|analys(is-date|edato)|method|metode|basis|units?|enhet"
                    + "|comments?|remarks|notes|kommentar|merknad"),
    UNKNOWN("", "(?!)");

    private static final Pattern UNIT_OR_COLON = Pattern.compile("\\h*([(\\[][^()\\[\\]]*[)\\]]|%|:)$");

    private final String key;
    private final String labelPattern;

    LabSheetField(String key, String labelPattern) {
        this.key = key;
        this.labelPattern = labelPattern;
    }

    static LabSheetField classify(String label) {
        String name = Names.fold(UNIT_OR_COLON.matcher(label).replaceFirst(""));
        return Stream.of(values())
                .filter(field -> name.matches(field.labelPattern))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Returns the key of an analysis that takes the value; empty if the value is not read. */
    String getKey() {
        return key;
    }

    boolean isText() {
        return this == LABORATORY || this == REPORT || this == NOTE;
    }

    boolean isProperty() {
        return this == MOLAR_MASS || this == DENSITY || this == PROPERTY;
    }
}
