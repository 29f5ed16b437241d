package org.ventcheck.estimate;

import static org.ventcheck.estimate.CalcArgumentParser.HERE;
import static org.ventcheck.estimate.CalcArgumentParser.entry;
import static org.ventcheck.estimate.CalcArgumentParser.mapping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentBuilder;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.check.SourceResult;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Data;
import org.ventcheck.facts.MissingInputFinder;
import org.ventcheck.facts.check.Generated;
import org.ventcheck.facts.estimate.Activity;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Figure;
import org.ventcheck.facts.estimate.Request;
import org.ventcheck.input.DataReader;
import org.ventcheck.input.RemarkValidator;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Runs one method of any pack on its own. */
public final class Calculator {
    private static final Pattern COMPOSITION = Pattern.compile("[^:]+:\\s*[-\\d.].*");

    private final RuleEngine engine;
    private final Edition edition;
    private final String gwp;
    private final Problems problems = new Problems();
    private final List<Node.Entry> gases = new ArrayList<>();
    private final Set<String> fired = new HashSet<>();

    public Calculator(RuleEngine engine, Edition edition, String gwp) {
        this.engine = engine;
        this.edition = edition;
        this.gwp = gwp;
    }

    /** A calculator for one run. */
    public static Calculator of(Pack pack, Edition edition, String gwp) {
        return new Calculator(new RuleEngine(pack), edition, gwp);
    }

    /** The pack in a year, or else by its latest rules in a year of 365 days. */
    public static Edition edition(Pack pack, @Nullable Integer year) {
        if (year == null) {
            return pack.latest();
        }
        pack.requireYear(year, HERE.file());
        return pack.edition(year);
    }

    /** The method of that name, whatever its case. */
    public static Method method(Edition edition, String name, Location where) {
        Map<String, Method> methods = edition.catalogue().methods();
        Method method = methods.get(Objects.requireNonNullElse(Names.match(name, methods.keySet()), ""));
        if (method == null) {
            throw new BadInputException(
                    where, "unknown method " + Names.quote(name), Names.suggest(name, methods.keySet()));
        }
        return method;
    }

    public Set<String> fired() {
        return fired;
    }

    /**
     * Runs the method. A gas is a built-in one's name, {@code methane:82,ethane:18} in mole percent, or what a
     * facility file would hold under the gas's name.
     *
     * @throws BadInputException if an input is faulty or missing, or the method gives no figure for them
     */
    public CalcResult run(Method method, Node inputs) {
        return engine.pack().is(PackKind.ESTIMATE) ? estimated(method, inputs) : surveyed(method, inputs);
    }

    private CalcResult estimated(Method method, Node inputs) {
        MappingReader form = new MappingReader(
                withGasesNamed(method, inputs), method.inputs().keySet(), problems);
        Map<String, Gas> known = new LinkedHashMap<>(edition.catalogue().gases());
        for (Node.Entry gas : gases) {
            MappingReader analysis =
                    new MappingReader(gas.value(), List.of("mole-percent", "mass-percent", "density"), problems);
            known.put(gas.key(), edition.catalogue().gasReader().read(gas.key(), analysis, null, problems));
        }
        Data data = new DataReader(edition, known, problems).read(form, method.inputs(), "");
        RemarkValidator.addErrors(problems);
        problems.throwIfAny();
        Request request =
                CurrentEdition.within(edition, () -> Activity.of("", "", data).by(method.id()));
        RunResult conclusions =
                engine.run(edition, List.of(request), engine.pack().stages());
        fired.addAll(conclusions.fired());
        FigureCollector figures = new FigureCollector(List.of(request), conclusions);
        needs(method, figures.needs(request), inputs.location());
        Emission sum = Emission.sum(figures.lines(new EstimateAggregator(edition, gwp).categories()).stream()
                .map(PackEstimate.Line::emission)
                .toList());
        List<RuleText> rules = conclusions.of(Figure.class).stream()
                .map(DerivedFact::rule)
                .distinct()
                .toList();
        return worked(method, sum, rules, figures.breakdowns(), figures.findings(""));
    }

    /** Makes a facility with one source that uses the method, and takes what that source generates. */
    private CalcResult surveyed(Method method, Node inputs) {
        List<Node> sources = new ArrayList<>();
        SourceType type = source(method.id(), method, inputs, sources);
        String facilityType = (type.facilities().isEmpty()
                        ? edition.catalogue().facilityTypes().keySet()
                        : type.facilities())
                .iterator()
                .next();
        Node file = mapping(List.of(
                entry("format", "1"),
                entry("facility", mapping(List.of(entry("id", "calc"), entry("type", facilityType)))),
                entry("year", String.valueOf(reportingYear())),
                entry("gases", mapping(gases)),
                entry("sources", new Node.Sequence(sources, HERE))));
        SubmissionReader.ParsedSubmission read =
                SubmissionReader.read(file, "", engine.pack(), edition.year(), problems);
        RemarkValidator.addErrors(problems);
        problems.throwIfAny();
        Assessment assessment = AssessmentBuilder.assess(
                engine, read.submission(), read.edition().withoutRoutes(), List.of());
        SourceResult source = assessment.sources().get(sources.size() - 1);
        needs(
                method,
                CurrentEdition.within(
                        edition,
                        () -> MissingInputFinder.missing(
                                method.inputs(), source.source().data())),
                HERE);
        // The facility is made up, so its own findings are not about the inputs.
        List<FindingResult> findings = assessment.findings().stream()
                .filter(finding -> finding.source() != null)
                .toList();
        Emission generated = source.generated();
        if (generated == null) {
            findings.stream()
                    .filter(finding -> finding.standsAt(Severity.ERROR))
                    .forEach(finding -> problems.add(HERE, finding.message().replaceAll("\\.$", ""), finding.remedy()));
            problems.throwIfAny();
            throw new BadInputException(
                    HERE,
                    "the method " + Names.quote(method.id()) + " gives no figure of its own",
                    "it works only within a facility file, so use ventcheck explain");
        }
        List<RuleText> rules = source.decisions().stream()
                .filter(each -> each.fact() instanceof Generated)
                .map(DerivedFact::rule)
                .toList();
        return worked(method, generated, rules, List.of(), findings);
    }

    /** A year as long as the edition's units say. The edition's own may be a leap year when none was asked for. */
    private int reportingYear() {
        return edition.year() + (Units.ofYear(edition.year()).equals(edition.units()) ? 0 : 1);
    }

    /** Adds a source of the first type that has the method, after any sources that its inputs describe. */
    private SourceType source(String id, Method method, Node inputs, List<Node> sources) {
        Collection<SourceType> types = edition.catalogue().sourceTypes().values();
        SourceType type = Stream.concat(
                        types.stream().filter(each -> each.rank(method.id()) >= 0),
                        types.stream().filter(each -> each.allows(method)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        HERE, "no source type has the method " + Names.quote(method.id()), "add it to one's methods"));
        List<Node.Entry> data = new ArrayList<>();
        MappingReader form = new MappingReader(
                withGasesNamed(method, inputs), method.inputs().keySet(), problems);
        for (Field field : method.inputs().values()) {
            Node value = form.node(field.id());
            if (value != null && field.kind() == Field.Kind.SOURCE) {
                lender(field.id(), value, sources);
                data.add(entry(field.id(), field.id()));
            } else if (value != null) {
                data.add(entry(field.id(), value));
            }
        }
        sources.add(mapping(List.of(
                entry("id", id),
                entry("type", type.id()),
                entry("method", method.id()),
                entry("data", mapping(data)))));
        return type;
    }

    /** Another source that a method draws on is given by its own method and inputs, under the key. */
    private void lender(String key, Node value, List<Node> sources) {
        if (!(value instanceof Node.Mapping mapping && mapping.get("method") instanceof Node.Scalar name)) {
            throw new BadInputException(
                    HERE,
                    Names.quote(key) + " refers to another source",
                    "give " + key + ".method=METHOD, and that method's inputs as " + key + ".KEY=VALUE");
        }
        List<Node.Entry> rest = mapping.entries().stream()
                .filter(each -> !each.key().equals("method"))
                .toList();
        source(key, method(edition, name.text(), HERE), mapping(rest), sources);
    }

    /** The inputs, with each composition among them declared as a gas and replaced by that gas's name. */
    private Node withGasesNamed(Method method, Node inputs) {
        List<Node.Entry> named = new ArrayList<>();
        for (Node.Entry each : MappingReader.entries(inputs, problems)) {
            Field field = method.inputs().get(Names.fold(each.key()));
            Node value = each.value();
            if (field != null && field.kind() == Field.Kind.GAS) {
                if (value instanceof Node.Scalar text
                        && COMPOSITION.matcher(text.text()).matches()) {
                    value = CalcArgumentParser.molePercent(text.text());
                }
                if (value instanceof Node.Mapping) {
                    String name = field.id() + (gases.isEmpty() ? "" : "-" + (gases.size() + 1));
                    gases.add(entry(name, value));
                    value = new Node.Scalar(name, each.location());
                }
            }
            named.add(new Node.Entry(each.key(), each.location(), value));
        }
        return new Node.Mapping(named, inputs.location());
    }

    private void needs(Method method, List<String> missing, Location where) {
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    where,
                    "the method " + Names.quote(method.id()) + " needs " + String.join("; ", missing),
                    "'ventcheck calc " + engine.pack().id() + "/" + method.id() + "' lists what it takes");
        }
    }

    private CalcResult worked(
            Method method,
            Emission sum,
            List<RuleText> rules,
            List<Breakdown> breakdowns,
            List<FindingResult> findings) {
        Emission emission =
                Emission.of(edition.gases().stream().filter(sum::has).toList(), sum::of);
        boolean weighed = emission.gases().stream().anyMatch(new EstimateAggregator(edition, gwp)::isWeighed);
        return new CalcResult(
                engine.pack(),
                edition,
                method,
                emission,
                gwp,
                weighed ? GwpCalculator.co2e(emission, gwp, edition) : null,
                rules,
                breakdowns,
                findings);
    }
}
