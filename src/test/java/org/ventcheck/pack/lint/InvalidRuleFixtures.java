package org.ventcheck.pack.lint;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.ventcheck.testing.ExtendingPackFixture;

/** Mistakes in rule files, for {@link LintTest}: each is a file's name, its text, and how its one fault starts. */
final class InvalidRuleFixtures {
    static final String RULES = "compliance/a.drl";
    private static final String DROP = "$use : MethodInUse(method == \"pressure-drop\", ready)";

    private InvalidRuleFixtures() {}

    private static Arguments rule(String conditions, String conclusion, String fault) {
        return Arguments.of(RULES, ExtendingPackFixture.rule("A", conditions, conclusion), RULES + ":" + fault);
    }

    static Arguments file(String name, String text, String fault) {
        return Arguments.of(name, text, name + ":" + fault);
    }

    static Stream<Arguments> syntax() {
        String good = ExtendingPackFixture.rule("A", "Facility()", "");
        return Stream.of(
                file(RULES, good.replace("end\n", ""), "1:1: the rule \"A\" has no 'end'"),
                file(
                        RULES,
                        good.replace("then", "than"),
                        "5:1: the rule \"A\" has no 'then'; did you mean 'then' here?"),
                file(RULES, good.replace("rule", "Rule"), "1:1: 'Rule' is outside any rule; did you mean 'rule'?"),
                file(RULES, good.replace("@cite", "@cit"), "2:5: unknown annotation 'cit'; did you mean 'cite'?"),
                file(RULES, good.replace("    @cite(\"Test\")\n", ""), "1:1: the rule \"A\" has no citation"),
                file(RULES, good.replace("when", "@from(26) when"), "3:7: '26' is not a year"),
                file(RULES, good + good, "8:1: the rule name \"A\" is taken at compliance/a.drl:1:1"),
                file(
                        RULES,
                        good.replace("\"A\"", "\"Vented gas is emitted\""),
                        "1:1: the rule name \"Vented gas is emitted\" is taken"),
                file(RULES, "# note\n" + good, "1:1: in a rule file a comment does not start with #"),
                file("complience/a.drl", good, "1:1: this rule would never run"),
                rule("Source(id == \"a\"", "", "4:11: this ( is never closed; add the missing )"),
                rule("Source(id == \"a)", "", "4:18: this text has no closing quote"),
                rule("Source(id = \"a\")", "", "4:15: a condition cannot set a value with =; write == to compare"),
                rule("Source(id == )", "", "4:18: ')' is not expected here"),
                rule("Facility()", "Quantity q = year()\n    insert(q);", "6:23: this statement has no semicolon"));
    }

    static Stream<Arguments> misspeltInRules() {
        return Stream.of(
                rule("Sourse()", "", "4:5: unknown type 'Sourse'; did you mean 'Source'?"),
                rule(
                        "Fate(emits,\n         source.tpye == \"drilling\")",
                        "",
                        "5:17: Source has no field 'tpye'; did you mean 'type'?"),
                file(
                        RULES,
                        "function int size(Data d) {\n    return d.inptu(\"gas\");\n}\n"
                                + ExtendingPackFixture.rule("A", "Facility(year - 1 > 0)", "size(null);"),
                        "2:14: Data has no field 'inptu'; did you mean 'input'?"),
                file(
                        RULES,
                        "function int size(List<Data> rows) { return 1; }\n"
                                + ExtendingPackFixture.rule("A", "Facility()", "sise(null);"),
                        "7:5: unknown function 'sise'; did you mean 'size'?"),
                rule("DrawsOn(othr != null)", "", "4:13: DrawsOn has no field 'othr'; did you mean 'other'?"),
                rule(
                        "$s : Source()",
                        "insert(findng(\"x\", $s));",
                        "6:12: unknown function 'findng'; did you mean 'finding'?"),
                rule(
                        "$source : Source()",
                        "insert($sorce);",
                        "6:12: unknown variable '$sorce'; did you mean '$source'?"),
                rule(
                        "Source(type == \"driling\")",
                        "",
                        "4:20: unknown source type 'driling'; did you mean 'drilling'?"),
                rule(
                        "Facility(type in (\"fsu\", \"FPSO\"))",
                        "",
                        "4:30: unknown facility type 'FPSO'; did you mean 'fpso'?"),
                rule("MethodInUse(method != \"meterd\")", "", "4:27: unknown method 'meterd'; did you mean 'metered'?"),
                rule(
                        "Outcome(status == \"quantifed\")",
                        "",
                        "4:23: unknown status 'quantifed'; did you mean 'quantified'?"),
                rule(
                        "Facility()",
                        "parameter(\"flare.slip\");",
                        "6:15: unknown parameter 'flare.slip'; define it in a file under parameters/"),
                rule("Facility()", "constant(\"1 tonnez\");", "6:14: unknown unit 'tonnez'; write a unit from"),
                rule(
                        "Facility()",
                        "parameter(\"markup.rate\");",
                        "6:15: unknown parameter 'markup.rate'; did you mean 'mark-up.rate'?"),
                rule(
                        "Facility()",
                        "parameter(\"gpw\", \"ar4\", \"co2\");",
                        "6:15: unknown table of parameters 'gpw'; did you mean 'gwp'?"),
                rule(
                        DROP,
                        "$use.input(\"watr\");",
                        "6:16: unknown input of pressure-drop 'watr'; did you mean 'water'?"),
                rule(
                        DROP,
                        "$use.input(\"supply\");",
                        "6:16: unknown input of pressure-drop 'supply'; write one of: water,"),
                rule("Source(data.has(\"duraton\"))", "", "4:21: unknown input 'duraton'; did you mean 'duration'?"),
                rule(
                        "$s : Source()",
                        "insert(finding(\"method.chosn\", $s));",
                        "6:20: unknown finding 'method.chosn'; did you mean 'method.chosen'?"));
    }

    static Stream<Arguments> misuse() {
        return Stream.of(
                rule("$s : Source()", "modify($s) { }", "6:5: 'modify' cannot be used, as a fact never changes"),
                rule("$s : Source()", "delete($s);", "6:5: 'delete' cannot be used"),
                rule("$s : Source()", "update($s);", "6:5: 'update' cannot be used"),
                file(
                        RULES,
                        ExtendingPackFixture.rule("A", "Facility()", "").replace("when", "salience 5 when"),
                        "3:1: 'salience' cannot be used"),
                rule("Facility()", "java.time.Year.now();", "6:20: a rule cannot read the clock"),
                rule("Facility()", "System.out.println(1);", "6:5: a rule cannot use System.out"),
                file(
                        "survey/a.drl",
                        ExtendingPackFixture.rule("A", "not Outcome()", ""),
                        "4:9: there is no Outcome yet in the stage 'survey'"),
                rule("Facility($next : year + 1)", "", "4:27: a variable cannot be bound to a calculation"),
                rule(
                        "Source(number(data.date(\"verified\").toEpochDay() - data.date(\"verified\").toEpochDay()).isZero())",
                        "year().times(2);",
                        "6:12: 'times' takes (Quantity), but is given (int)"),
                rule("Facility(yearLength > constant(\"1 yr\"))", "", "4:25: an amount cannot be compared with < or >"),
                rule("Facility()", "year().times(2);", "6:12: 'times' takes (Quantity), but is given (int)"),
                rule("Facility(year == \"last\")", "", "4:22: 'last' is not a number"));
    }

    static Stream<Arguments> everydayWriting() {
        return Stream.of(
                rule(
                        "Source(type == \"drilling\" and id == \"a\")",
                        "",
                        "4:31: 'and' cannot be used inside Source(...); write a comma"),
                rule(
                        "Source(type == \"drilling\" or id == \"a\")",
                        "",
                        "4:31: 'or' cannot be used inside Source(...); write ||"),
                rule("Fate(not emits)", "", "4:10: 'not' cannot be used inside Fate(...); write !"),
                rule("Source(id <> \"a\")", "", "4:15: the sign <> is not known; write !="),
                rule("Facility(year ≥ 2026)", "", "4:19: the sign ≥ is not known in a rule; write >="),
                rule("Facility(year => 2026)", "", "4:19: this sign is the wrong way round; write >="),
                rule("Source(type in [\"drilling\"])", "", "4:20: a list of choices needs round brackets"),
                rule("Source(), Facility()", "", "4:13: nothing may be written between two conditions"),
                rule("Source", "", "4:5: a fact's type needs brackets; write Source()"),
                rule("$s = Source()", "", "4:8: a fact is named with a colon; write $s : Source(...)"),
                rule("$s : Source()\n    $s : Facility()", "", "5:5: '$s' already names another fact"),
                rule(
                        "Source(type == dry-seal-primary)",
                        "",
                        "4:20: this name needs quotes; write \"dry-seal-primary\""),
                rule(
                        "Fate(emitted.above(50 %))",
                        "", "4:24: an amount cannot be written bare in a rule; write constant(\"50 %\")"),
                rule("Fate(emitted)", "", "4:10: this is a value, where a test is due"),
                rule("Fate(emits == \"yes\")", "", "4:19: a yes-or-no field is compared with a text"),
                rule("Fate(source == \"drilling\")", "", "4:17: a whole Source is compared with a single value"),
                rule("Fate(type == \"drilling\")", "", "4:10: Fate has no field 'type'; write source.type"),
                rule("Source(year > 2020)", "", "4:12: Source has no field 'year'; it is the facility's"),
                rule(
                        "Totals(total != null)",
                        "",
                        "4:12: Totals has no field 'total'; write one of: complete, emission, facility, markUp"),
                rule(
                        "Facility(!yearLength.below(year()))",
                        "",
                        "4:32: in a fact that has a year, year() is that number"),
                rule(
                        "Facility(attributes.built > 2026)",
                        "",
                        "4:25: Data has no field 'built'; read a key as input(\"built\")"),
                rule(
                        "Outcome(emission.methane.isZero())",
                        "",
                        "4:22: Emission has no field 'methane'; write of(\"methane\")"),
                rule(
                        "Outcome(emission.of(\"metane\").isZero())",
                        "",
                        "4:25: unknown gas 'metane'; did you mean 'methane'?"),
                rule("Route(fate == \"flarred\")", "", "4:19: unknown fate 'flarred'; did you mean 'flared'?"),
                rule("not Source($id : id)", "String a = $id;", "6:16: '$id' is named under 'not' or 'exists'"),
                rule(
                        "$s : Source()",
                        "finding(\"method.chosen\", $s);",
                        "6:5: this finding is made, but never raised; write insert(finding(...));"),
                rule("$s : Source()", "insert(\"method.chosen\");", "6:5: a text is not a conclusion"),
                rule(
                        "$s : Source()",
                        "insert(finding(method.chosen, $s));",
                        "6:20: this name needs quotes; write \"method.chosen\""),
                rule("$s : Source()", "year();\n    .isZero();", "6:11: this semicolon ends the statement too early"),
                rule("$s : Source()", "x = year();", "6:5: a new name needs its type"),
                rule(
                        "$s : Source()",
                        "Quantity x = 2.5 t;",
                        "6:18: an amount cannot be written bare in a rule; write constant(\"2.5 t\")"),
                rule("$s : Source()", "Quantity gas-held = year();", "6:17: a variable's name cannot hold a hyphen"),
                rule("$s : Source()", "if (year().isZero()) then insert($s);", "6:26: a rule has only one 'then'"));
    }

    /** A rule uses the function, and must add no fault of its own. */
    private static Arguments definition(String text, String fault) {
        return file(
                RULES,
                text + "\n" + ExtendingPackFixture.rule("A", "Facility(f(yearLength).isZero())", "f(year());"),
                fault);
    }

    static Stream<Arguments> definitions() {
        return Stream.of(
                definition(
                        "function Quantity f(Quantity q) {\n    return qq;\n}",
                        "2:12: unknown variable 'qq'; did you mean 'q'?"),
                definition(
                        "function Quantity f(Quantity q) { q.times(q); }", "1:1: the function 'f' gives nothing back"),
                definition(
                        "function f(Quantity q) { return q; }",
                        "1:1: the function 'f' does not say what type it gives"),
                definition("function Quantity f(q) { return q; }", "1:21: 'q' has no type"),
                definition(
                        "function Quantty f(Quantity q) { return q; }",
                        "1:10: unknown type 'Quantty'; did you mean 'Quantity'?"),
                definition(
                        "function Quantity f(Map<String, Data> q) { return year(); }",
                        "1:21: unknown type 'Map'; add import"),
                definition(
                        "function Quantity f(Quantity q) { return q; }\nfunction Quantity f(Quantity r) { return r; }",
                        "2:1: the name 'f' is taken at compliance/a.drl:1:1"),
                definition("declare Source a : int end", "1:1: the type 'Source' is Ventcheck's own"));
    }
}
