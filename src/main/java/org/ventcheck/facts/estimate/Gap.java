package org.ventcheck.facts.estimate;

import java.util.List;
import org.ventcheck.facts.Vocabulary;

/** Why a pack's figure for a category is not whole, or not there. */
public record Gap(String category, List<String> gases, Kind kind, String what) {
    /** Whether more data would close the gap. */
    public enum Kind {
        /** The file lacks it. */
        LACKS,
        /** The method does not reach it. */
        LEAVES_OUT
    }

    /** The figure is not whole without what the words say. */
    public static Gap lacks(String category, String what) {
        return new Gap(category, Vocabulary.gases(), Kind.LACKS, what);
    }

    /** The pack covers only part of the category, whatever the data. */
    public static Gap leavesOut(String category, String what) {
        return new Gap(category, Vocabulary.gases(), Kind.LEAVES_OUT, what);
    }
}
