package org.ventcheck.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ventcheck.facility.Approval;
import org.ventcheck.facility.Register;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.QuantityReader;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads the regulator's register, or reports every fault in it. */
public final class RegisterReader {
    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of("format", "approvals", "waivers");
    private static final List<String> APPROVAL_KEYS =
            List.of("ref", "facility", "type", "source", "from", "until", "note");
    private static final List<String> WAIVER_KEYS = List.of(
            "facility",
            "field",
            "finding",
            "source",
            "type",
            "log",
            "row",
            "from",
            "until",
            "up-to",
            "given-for",
            "reason",
            "note");

    private final Set<String> types;
    private final Set<String> findings = new LinkedHashSet<>();
    private final Set<String> inUse;
    private final Problems problems;

    /** A register spans years, so it may name whatever the pack knows in any of them. */
    private RegisterReader(Pack pack, Problems problems) {
        this.problems = problems;
        this.inUse = pack.findingIdsInUse();
        this.types = listSourceTypes(pack);
        pack.turningYears()
                .forEach(year -> findings.addAll(
                        pack.edition(year).catalogue().findings().keySet()));
    }

    /** Returns the ids of the source types that {@code pack} defines in any year. */
    public static Set<String> listSourceTypes(Pack pack) {
        Set<String> ids = new LinkedHashSet<>();
        pack.turningYears()
                .forEach(year ->
                        ids.addAll(pack.edition(year).catalogue().sourceTypes().keySet()));
        return ids;
    }

    /** Whether a tree has a register's keys, and does not name a facility. */
    static boolean isRegister(Node root) {
        return root.under("facility") == null && (root.under("approvals") != null || root.under("waivers") != null);
    }

    /**
     * Reads a register in YAML or JSON.
     *
     * @throws BadInputException with every fault of the file
     */
    public static Register read(InputFile file, Pack pack) {
        Problems problems = new Problems();
        Node root = file.tree(problems);
        if (!(root instanceof Node.Mapping mapping) || mapping.get("facility") != null) {
            throw new BadInputException(
                    root.location(),
                    root.isBlank() ? "the register is empty" : "this is not a register",
                    "a register has format: 1, and lists under approvals: and waivers:");
        }
        MappingReader form = new MappingReader(root, KEYS, problems);
        form.require("format", "1");
        return read(form, file.name(), file.sha256(), pack, problems);
    }

    /**
     * Reads a register that is part of another file, such as a case, and so needs no format of its own.
     *
     * @throws BadInputException with every fault in it
     */
    public static Register read(Node node, Pack pack) {
        return read(node, "", pack);
    }

    /** The same, for a register that reports identify by {@code sha256}. */
    public static Register read(Node node, String sha256, Pack pack) {
        Problems problems = new Problems();
        return read(new MappingReader(node, KEYS, problems), node.location().file(), sha256, pack, problems);
    }

    private static Register read(MappingReader form, String name, String sha256, Pack pack, Problems problems) {
        form.requireKnownFormat(FORMAT);
        RegisterReader reader = new RegisterReader(pack, problems);
        Register register = new Register(
                name,
                sha256,
                MappingReader.items(form.node("approvals")).stream()
                        .map(reader::readApproval)
                        .toList(),
                MappingReader.items(form.node("waivers")).stream()
                        .map(reader::readWaiver)
                        .filter(waiver -> reader.inUse.contains(waiver.findingId()))
                        .toList());
        problems.throwIfAny();
        return register;
    }

    private Approval readApproval(Node node) {
        MappingReader form = new MappingReader(node, APPROVAL_KEYS, problems);
        form.require("type", "the-source-type");
        YearRange years = YearRange.read(form, problems);
        return new Approval(
                form.required("ref", "APP-2023-014"),
                form.required("facility", "my-facility"),
                Objects.requireNonNullElse(form.choice("type", "source type", types), ""),
                form.text("source"),
                years.from(),
                years.until(),
                form.location());
    }

    private Waiver readWaiver(Node node) {
        MappingReader form = new MappingReader(node, WAIVER_KEYS, problems);
        form.require("finding", "the id that the report shows");
        form.require("until", "2024");
        YearRange years = YearRange.read(form, problems);
        QuantityReader quantities = new QuantityReader(Units.COMMON_YEAR, problems);
        return new Waiver(
                form.required("facility", "my-facility"),
                form.text("field"),
                readFindingId(form),
                form.text("source"),
                form.choice("type", "source type", types),
                form.text("log"),
                form.texts("row"),
                years.from(),
                years.until(),
                quantities.read(form.node("up-to"), "up-to", "t"),
                quantities.read(form.node("given-for"), "given-for", "t"),
                form.required("reason", "Yard stay"),
                form.location());
    }

    /** One register serves every pack. So an unknown id is a fault only if it looks like one of the method's own. */
    private String readFindingId(MappingReader form) {
        String typed = form.text("finding", "");
        String id = Names.match(typed, inUse);
        String family = Names.fold(typed).split("\\.", 2)[0] + ".";
        if (id == null
                && !typed.isEmpty()
                && findings.stream().anyMatch(known -> known.startsWith(family) || Names.isNear(typed, known))) {
            problems.unknown(form.location("finding"), "finding", typed, inUse);
        }
        return id == null ? typed : id;
    }
}
