package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Units;

/** A rule pack with the packs that it extends. It is immutable, and safe to share between threads. */
public final class Pack {
    private static final List<Stage> DUTY_STAGES = List.of(new Stage("compliance", null));

    private final List<Layer> layers;
    private final @Nullable Pack used;
    private final List<Pack> estimating;
    private final List<Problem> warnings;
    private final Pack alone;
    private final List<Pack> further;

    /** By year and units. The key is no record, as Java takes 20 ms to set up the first record's hash code. */
    private final Map<List<Object>, Edition> editions = new ConcurrentHashMap<>();

    private volatile @Nullable Set<String> findingIds;

    /** A chain that uses no other pack. */
    public Pack(List<Layer> layers) {
        this(layers, null, List.of());
    }

    /**
     * A chain with the packs whose conclusions its rules match.
     *
     * @param used the method pack whose outcomes it matches
     * @param estimating the estimating packs whose figures it matches
     */
    public Pack(List<Layer> layers, @Nullable Pack used, List<Pack> estimating) {
        this.layers = List.copyOf(layers);
        this.used = used;
        this.estimating = List.copyOf(estimating);
        this.warnings = List.of();
        this.alone = this;
        this.further = List.of();
    }

    private Pack(Pack pack, @Nullable Pack alone, List<Pack> further, List<Problem> warnings) {
        this.layers = pack.layers;
        this.used = pack.used;
        this.estimating = pack.estimating;
        this.warnings = List.copyOf(warnings);
        this.alone = alone == null ? this : alone;
        this.further = List.copyOf(further);
    }

    public Pack withWarnings(List<Problem> lintWarnings) {
        return lintWarnings.isEmpty() ? this : new Pack(this, null, List.of(), lintWarnings);
    }

    /** This pack as it reads a file that packs of duties judge too: its editions know their sections and attributes. */
    public Pack alongside(List<Pack> duties) {
        return duties.isEmpty() ? alone : new Pack(alone, alone, duties, warnings);
    }

    /** The packs of duties that it stands {@link #alongside}. */
    public List<Pack> further() {
        return further;
    }

    public Pack alone() {
        return alone;
    }

    /** The method pack whose sources, routes, outcomes and totals this pack of duties matches. */
    public Optional<Pack> used() {
        return Optional.ofNullable(used);
    }

    /** The estimating packs whose figures this pack of duties matches. */
    public List<Pack> estimating() {
        return estimating;
    }

    /** What lint found that does not stop the pack from running, in the packs that it uses too. */
    public List<Problem> warnings() {
        Stream<Pack> dependencies = Stream.concat(Stream.ofNullable(used), estimating.stream());
        return Stream.concat(dependencies.flatMap(pack -> pack.warnings().stream()), warnings.stream())
                .distinct()
                .toList();
    }

    /** A warning for each pack of the chain whose parent has another version than it was written against. */
    public List<Problem> findVersionMismatches() {
        List<Problem> mismatches = new ArrayList<>();
        for (int i = 1; i < layers.size(); i++) {
            Manifest manifest = layers.get(i).manifest();
            Manifest parent = layers.get(i - 1).manifest();
            if (manifest.parentVersion() != null && !manifest.parentVersion().equals(parent.version())) {
                mismatches.add(new Problem(
                        manifest.locate("parent-version"),
                        "this pack was written against " + parent.id() + " " + manifest.parentVersion()
                                + ", but runs on " + parent.version(),
                        "see that its cases still pass, and write parent-version: \"" + parent.version() + "\""));
            }
        }
        return mismatches;
    }

    /** Whether this is the pack of that id, or extends it. */
    public boolean includes(String id) {
        return layers.stream().anyMatch(layer -> layer.manifest().id().equals(id));
    }

    /** The chain, from the furthest ancestor to this pack itself. */
    public List<Layer> layers() {
        return layers;
    }

    /** This pack's own folder. */
    public Layer top() {
        return layers.get(layers.size() - 1);
    }

    public String id() {
        return top().manifest().id();
    }

    public String version() {
        return top().manifest().version();
    }

    /** The id and the version. */
    public String label() {
        return id() + " " + version();
    }

    /** The whole chain and its fingerprint, as reports name them. */
    public String provenance() {
        List<String> chain = new ArrayList<>();
        layers.forEach(layer ->
                chain.add(0, layer.manifest().id() + " " + layer.manifest().version()));
        return String.join(", which extends ", chain) + "; SHA-256 " + sha256();
    }

    /** The pack that this one extends. */
    public Optional<Pack> parent() {
        List<Layer> above = layers.subList(0, layers.size() - 1);
        boolean uses = above.stream().anyMatch(layer -> layer.manifest().uses() != null);
        boolean estimates =
                above.stream().anyMatch(layer -> !layer.manifest().estimates().isEmpty());
        return above.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pack(above, uses ? used : null, estimates ? estimating : List.of()));
    }

    public PackKind kind() {
        return getSetting(Manifest::kind, PackKind.BASE);
    }

    public boolean is(PackKind kind) {
        return kind() == kind;
    }

    /** Whether it has a method to quantify by, and is not only there for packs that have. */
    public boolean hasMethods() {
        return !latest().catalogue().methods().isEmpty();
    }

    /** Whether one of its stages decides the topic. */
    public boolean decides(Topic topic) {
        return stages().stream().anyMatch(stage -> stage.decides() == topic);
    }

    /** A fingerprint of the whole chain, and of the estimating packs that its figures rest on. */
    public String sha256() {
        return Sha256.of(Stream.concat(
                        layers.stream().map(Layer::sha256), estimating.stream().map(Pack::sha256))
                .collect(Collectors.joining("\n")));
    }

    /** The reporting years that the pack covers. */
    public YearRange years() {
        return getSetting(Manifest::years, YearRange.ALWAYS);
    }

    /**
     * Refuses a year that the pack does not cover.
     *
     * @param option where the user gave it
     * @throws BadInputException if it does not
     */
    public void requireYear(int year, String option) {
        if (!years().contains(year)) {
            throw new BadInputException(List.of(notCovered(year, Location.wholeFile(option))));
        }
    }

    /** The fault of giving a year that the pack does not cover. */
    public Problem notCovered(int year, Location where) {
        return new Problem(
                where,
                "the pack " + id() + " does not cover the year " + year,
                "give a reporting year that it covers (" + years() + ")");
    }

    public List<Stage> stages() {
        return findNearestLayer(manifest -> !manifest.stages().isEmpty())
                .map(layer -> layer.manifest().stages())
                .orElse(is(PackKind.DUTIES) ? DUTY_STAGES : List.of());
    }

    /** The set of warming potentials that is used unless the user names another. */
    public String defaultGwp() {
        return getSetting(Manifest::gwp, "");
    }

    /** The id of every finding, whatever its years. */
    public Set<String> findingIds() {
        Set<String> known = findingIds;
        if (known == null) {
            Set<String> ids = new LinkedHashSet<>();
            alone.listEditions()
                    .forEach(
                            edition -> ids.addAll(edition.catalogue().findings().keySet()));
            known = Collections.unmodifiableSet(ids);
            findingIds = known;
        }
        return known;
    }

    /** The same, with those of the packs that it stands alongside. */
    public Set<String> findingIdsInUse() {
        Set<String> ids = new LinkedHashSet<>(findingIds());
        further.forEach(pack -> ids.addAll(pack.findingIds()));
        return ids;
    }

    /** Every rule file of the chain. */
    public List<RuleFile> ruleFiles() {
        return layers.stream().flatMap(layer -> layer.ruleFiles().stream()).toList();
    }

    /** The names of the chain's functions and declared types. */
    public Set<String> definedNames() {
        return layers.stream().flatMap(Layer::definedNames).collect(Collectors.toSet());
    }

    /** Every rule of the chain, whatever its years. */
    public List<RuleText> rules() {
        return ruleFiles().stream().flatMap(file -> file.rules().stream()).toList();
    }

    /** One edition for each of the {@link #turningYears}. */
    public List<Edition> listEditions() {
        return turningYears().stream().map(this::edition).toList();
    }

    /** The catalogue of each edition of this pack, and of the method that it uses. */
    public List<Catalogue> listVisibleCatalogues() {
        return Stream.concat(Stream.of(this), used().stream())
                .flatMap(pack -> pack.listEditions().stream())
                .map(Edition::catalogue)
                .toList();
    }

    /** Every value of every parameter of the chain, whatever its years. */
    public List<Parameter> listParameters() {
        return layers.stream().flatMap(layer -> layer.parameters().stream()).toList();
    }

    /** The ranges of covered years in which the parameter {@code id} has no value, in ascending order. */
    public List<YearRange> findYearsWithoutValue(String id) {
        return years().subtract(listParameters().stream()
                .filter(value -> value.id().equals(id))
                .map(Parameter::years)
                .toList());
    }

    /** The covered years in which something changes, the first among them. */
    public SortedSet<Integer> turningYears() {
        return turningYears(years(), layers);
    }

    /** The covered years in which something that the pack's own folder says begins or ends. */
    public SortedSet<Integer> ownTurningYears() {
        return turningYears(Objects.requireNonNullElse(top().manifest().years(), YearRange.ALWAYS), List.of(top()));
    }

    private SortedSet<Integer> turningYears(YearRange first, List<Layer> some) {
        List<YearRange> spans = new ArrayList<>(List.of(first));
        for (Layer layer : some) {
            layer.catalogue().forEach(entry -> spans.add(entry.years()));
            layer.parameters().forEach(parameter -> spans.add(parameter.years()));
            layer.rules().forEach(rule -> spans.add(rule.years()));
        }
        SortedSet<Integer> turning = new TreeSet<>();
        for (YearRange span : spans) {
            turning.add(span.from());
            turning.add(span.until() + 1);
        }
        YearRange covered = years();
        turning.removeIf(year -> !covered.contains(year));
        return turning;
    }

    /** The pack as it stands from its last change on, for work that has no reporting year. */
    public Edition latest() {
        return edition(turningYears().last(), Units.COMMON_YEAR);
    }

    public Edition edition(int year) {
        return edition(year, Units.ofYear(year));
    }

    /**
     * The rules of one year, with the units of a reporting year that may be another.
     *
     * @throws FaultyPackException if the catalogue is faulty in that year
     */
    public Edition edition(int year, Units units) {
        return editions.computeIfAbsent(List.of(year, units), key -> {
            if (!further.isEmpty()) {
                return SectionMerger.ofPacks(alone.edition(year, units), this);
            }
            Problems problems = new Problems();
            Parameters parameters = new Parameters(layers, year, units);
            Catalogue catalogue = new CatalogueReader(layers, year, parameters, units, problems).read();
            FaultyPackException.throwIfAny(problems);
            Map<String, RuleText> inForce = new LinkedHashMap<>();
            rules().stream()
                    .filter(rule -> rule.years().contains(year)
                            && (catalogue.rulesOff().isEmpty()
                                    || Collections.disjoint(catalogue.rulesOff(), rule.names())))
                    .forEach(rule -> inForce.put(rule.name(), rule));
            return new Edition(
                    year,
                    units,
                    catalogue,
                    parameters,
                    Collections.unmodifiableMap(inForce),
                    Emission.zero(List.copyOf(catalogue.emissions().keySet())));
        });
    }

    /** The last layer whose manifest meets {@code condition}. */
    public Optional<Layer> findNearestLayer(Predicate<Manifest> condition) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            if (condition.test(layers.get(i).manifest())) {
                return Optional.of(layers.get(i));
            }
        }
        return Optional.empty();
    }

    private <T> T getSetting(Function<Manifest, @Nullable T> setting, T fallback) {
        return findNearestLayer(manifest -> setting.apply(manifest) != null)
                .map(Layer::manifest)
                .map(setting)
                .orElse(fallback);
    }
}
