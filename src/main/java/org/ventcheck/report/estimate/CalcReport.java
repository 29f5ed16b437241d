package org.ventcheck.report.estimate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.estimate.CalcResult;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Working;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.PlainReport;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.WorkingSection;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.Table;

/** The output of {@code calc}: a list of methods, one method's inputs, or its result. JSON keys are never renamed or dropped. */
public final class CalcReport {
    private record FactorJson(String id, String value, String citation, boolean verified) {}

    private CalcReport() {}

    public static PlainReport listMethods(List<Pack> packs) {
        ReportSection text = new ReportSection();
        List<Object> methods = new ArrayList<>();
        for (Pack pack : packs) {
            Collection<Method> own = pack.latest().catalogue().methods().values();
            Table<Method> table = new Table<Method>()
                    .text("method", method -> qualifyName(pack, method))
                    .text("what it is for", Method::title);
            text.addParagraph(pack.id() + ": " + pack.top().manifest().title(), Style.BOLD)
                    .addTable(table.of(own))
                    .addBlankLine();
            own.forEach(method -> methods.add(convertMethod(pack, method)));
        }
        text.addParagraph("'ventcheck calc PACK/METHOD' lists what a method takes.");
        return new PlainReport(text, new JsonObject().put("methods", methods));
    }

    public static PlainReport listInputs(Pack pack, Method method) {
        Map<String, Field> inputs = flattenInputs(method);
        Table<Map.Entry<String, Field>> table = new Table<Map.Entry<String, Field>>()
                .text("key", Map.Entry::getKey)
                .text("takes", input -> describeType(input.getValue()))
                .text("needed", input -> describeRequirement(input.getValue()))
                .text("what it is", input -> input.getValue().title());
        ReportSection text = startSection(pack, method);
        ReportSection body = text.addSection("").addTable(table.of(inputs.entrySet()));
        if (inputs.isEmpty()) {
            body.addParagraph("It takes no inputs, and works only within a facility file.");
        }
        String anyOf = method.traits().get("any-of");
        if (anyOf != null) {
            body.addParagraph("Give at least one of: " + anyOf.replace(" ", ", ") + ".");
        }
        if (inputs.values().stream().anyMatch(field -> field.kind() == Field.Kind.GAS)) {
            body.addParagraph("A gas is in mole percent, as methane:90,ethane:10, or built in, as emep:natural-gas.");
        }
        return new PlainReport(text, new JsonObject().put("methods", List.of(convertMethod(pack, method))));
    }

    private static JsonObject convertMethod(Pack pack, Method method) {
        return new JsonObject()
                .put("method", qualifyName(pack, method))
                .put("title", method.title())
                .put("citation", method.cite())
                .putArray(
                        "inputs",
                        flattenInputs(method).entrySet(),
                        input -> convertInput(input.getKey(), input.getValue()));
    }

    private static JsonObject convertInput(String key, Field field) {
        return new JsonObject()
                .put("key", key)
                .put("title", field.title())
                .put("kind", field.kind().id())
                .put("unit", field.unit().isEmpty() ? null : field.unit())
                .put("optional", field.optional())
                .put("or", field.or())
                .put("choices", field.choices());
    }

    /** Returns the inputs of {@code method}, nested ones included, by their keys on the command line. */
    private static Map<String, Field> flattenInputs(Method method) {
        Map<String, Field> inputs = new LinkedHashMap<>();
        for (Field field : method.inputs().values()) {
            inputs.put(field.id(), field);
            String separator = switch (field.kind()) {
                case TABLE -> ".ROW.";
                case LIST -> "[].";
                default -> ".";
            };
            field.fields().values().forEach(inner -> inputs.put(field.id() + separator + inner.id(), inner));
        }
        return inputs;
    }

    private static String describeType(Field field) {
        return switch (field.kind()) {
            case QUANTITY -> field.unit() + ", or a like unit";
            case NUMBER -> "a number or %";
            case CHOICE -> String.join(", ", field.choices());
            case TABLE -> "rows: " + String.join(", ", field.choices());
            case LIST -> "a list, as [{key: value}]";
            case SOURCE -> field.id() + ".method=METHOD and " + field.id() + ".KEY=VALUE";
            case YES_NO -> "yes or no";
            default -> "a " + field.kind().id();
        };
    }

    private static String describeRequirement(Field field) {
        if (field.optional()) {
            return "no";
        }
        String unconditional = field.unless() == null ? "yes" : "unless " + field.unless();
        return (field.when() == null ? unconditional : "if " + field.when())
                + (field.or().isEmpty() ? "" : ", or " + String.join(" with ", field.or()));
    }

    public static PlainReport showResult(CalcResult result) {
        Collection<Term> gases = result.edition().catalogue().emissions().values();
        Map<String, Quantity> masses = new LinkedHashMap<>();
        gases.stream()
                .filter(gas -> result.emission().has(gas.id()))
                .forEach(gas -> masses.put(gas.title(), result.emission().of(gas.id())));
        if (result.co2e() != null) {
            masses.put(Estimate.CO2E.title() + ", by " + result.gwp(), result.co2e());
        }
        Table<Map.Entry<String, Quantity>> table = new Table<Map.Entry<String, Quantity>>()
                .text("gas", Map.Entry::getKey)
                .figure("tonnes", mass -> Numbers.format(mass.getValue().value(), 5));
        ReportSection text = startSection(result.pack(), result.method());
        ReportSection body = text.addSection("").addTable(table.of(masses.entrySet()));
        WorkingSection.addTo(body, result.working());
        ReportSection rules = body.addSection("Rules");
        result.rules().forEach(rule -> rules.addParagraph(rule.name() + " (" + rule.cite() + ")"));
        body.addSection("Departures from the printed text").addBullets(result.departures());
        EstimateSections.addBreakdowns(text, "Tonnes", result.breakdowns(), gases);
        result.findings()
                .forEach(finding ->
                        EstimateSections.addFinding(text.addSection("").addBlankLine(), finding, ""));
        return new PlainReport(text, convertResult(result));
    }

    private static JsonObject convertResult(CalcResult result) {
        Working working = result.working();
        Stream<FactorJson> factors = working.origins().stream()
                .filter(origin -> origin.kind() == Origin.Kind.PARAMETER)
                .map(origin -> new FactorJson(origin.name(), origin.text(), origin.source(), origin.verified()));
        return new JsonObject()
                .put("method", qualifyName(result.pack(), result.method()))
                .putAll(result.emission())
                .putIfNotNull(
                        "co2e_t", result.co2e() == null ? null : result.co2e().value())
                .put("gwp", result.gwp())
                .put("citation", result.method().cite())
                .put("rules", result.pack())
                .put("working", working.steps())
                .put("factors", factors)
                .put("departures", result.departures())
                .putAll(EstimateJson.convertDetails(result.breakdowns(), result.findings()));
    }

    private static ReportSection startSection(Pack pack, Method method) {
        return new ReportSection(qualifyName(pack, method) + ": " + method.title() + " (" + method.cite() + ")")
                .addBlankLine();
    }

    private static String qualifyName(Pack pack, Method method) {
        return pack.id() + "/" + method.id();
    }
}
