package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.NameSet;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Gathers the sources: rows of the survey, and values that other rows give under a source's name. */
final class SourceNodeBuilder {
    private final NodeBuilder.BuildContext shared;
    private final Problems problems;
    private final List<NodeBuilder> listed = new ArrayList<>();
    private final Map<String, NodeBuilder> named = new LinkedHashMap<>();

    SourceNodeBuilder(NodeBuilder.BuildContext shared, Problems problems) {
        this.shared = shared;
        this.problems = problems;
    }

    /** A new row of the survey. */
    NodeBuilder list(Location at) {
        NodeBuilder source = new NodeBuilder("source", at, shared);
        listed.add(source);
        return source;
    }

    /** What has been given under a name so far. */
    NodeBuilder named(DisplayedCell name) {
        return named.computeIfAbsent(
                Names.fold(name.text()), folded -> new NodeBuilder(name.text(), name.location(), shared));
    }

    /** The sources that are present. The types that are answered with no go to {@code absent}. */
    List<Node> finish(Consumer<Node.Scalar> absent) {
        link();
        List<Node> present = new ArrayList<>();
        for (NodeBuilder source : listed) {
            Boolean answer = MappingReader.yesNo(source.valueOf("present"), problems);
            source.remove("present");
            Node.Scalar type = source.valueOf("type");
            Optional<NodeBuilder> detail = source.parts().stream()
                    .filter(part -> !List.of("type", "id").contains(Names.fold(part.key())))
                    .findFirst();
            if (Objects.equals(answer, false) && type != null) {
                absent.accept(type);
                detail.ifPresent(part -> problems.add(
                        part.location(),
                        "this is filled in for " + Names.quote(type.text()) + ", which "
                                + source.location().brief() + " says is not present",
                        "answer yes there, or clear this"));
            } else if (answer != null || detail.isPresent() || source.valueOf("id") != null) {
                present.add(source.finish());
            }
        }
        return present;
    }

    private void link() {
        boolean surveyed = !listed.isEmpty();
        NameSet ids = new NameSet();
        Map<String, NodeBuilder> byId = new HashMap<>();
        Map<String, List<NodeBuilder>> byType = new HashMap<>();
        for (NodeBuilder source : listed) {
            Node.Scalar type = source.valueOf("type");
            Node.Scalar id = source.valueOf("id") == null ? type : source.valueOf("id");
            if (id != null && !saysNo(source)) {
                ids.add(id.text());
                byId.putIfAbsent(Names.fold(id.text()), source);
            }
            if (type != null) {
                byType.computeIfAbsent(Names.fold(type.text()), key -> new ArrayList<>())
                        .add(source);
            }
        }
        named.forEach((name, given) -> {
            List<NodeBuilder> ofType = byType.getOrDefault(name, List.of());
            NodeBuilder source = byId.getOrDefault(name, ofType.size() == 1 ? ofType.get(0) : null);
            if (source != null) {
                source.absorb(given);
            } else if (!surveyed) {
                listed.add(standAlone(given));
            } else if (ofType.isEmpty()) {
                problems.unknown(given.location(), "source", given.key(), ids);
            } else {
                problems.add(
                        given.location(),
                        "the survey has several sources of type " + Names.quote(given.key()),
                        "write the own id of the one that this is for");
            }
        });
    }

    private static boolean saysNo(NodeBuilder source) {
        Node.Scalar answer = source.valueOf("present");
        return answer != null && Objects.equals(Names.yesNo(answer.text()), false);
    }

    /** Without a survey, a name is the source's id, and its type too unless a row gives another. */
    private static NodeBuilder standAlone(NodeBuilder source) {
        Node.Scalar name = new Node.Scalar(source.key(), source.location());
        Node.Scalar type = source.valueOf("type");
        if (type == null) {
            source.part("type", name.location()).set(name);
        } else if (!Names.fold(type.text()).equals(Names.fold(name.text()))) {
            source.part("id", name.location()).set(name);
        }
        if (source.valueOf("present") == null) {
            source.part("present", name.location()).set(new Node.Scalar("yes", name.location()));
        }
        return source;
    }
}
