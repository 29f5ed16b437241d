package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.check.CheckReport;
import org.ventcheck.testing.Fixtures;

/** What the tests of the four formats share. */
final class FormatFixtures {
    /** 1,200,000 Sm3 at 0.5 kg/Sm3 is 600 t, of which 12.5 % is vented and 80 % is methane: 60 t. */
    static final double METHANE = 60;

    static final String YAML = """
            format: 1
            facility: {id: a, name: Blåbær Øst, type: fixed}
            year: 2024
            gases:
              fuel-gas:
                mass-percent: {methane: 80, nmvoc: 17.5, inert: 2.5}
                density: 0.5 kg/Sm3
            sources:
              - type: purge-gas
                to: {vent: 12.5 %, recycle: 87.5 %}
                method: gas-flow
                data: {gas: fuel-gas, volume: 1200000 Sm3}
            absent: [amine]
            """;

    static final String CSV = """
            section,name,key,value,unit
            format,,,1,
            facility,,id,a,
            facility,,name,Blåbær Øst,
            facility,,type,fixed,
            year,,,2024,
            gases,fuel-gas,mass-percent.methane,80,
            gases,fuel-gas,mass-percent.nmvoc,17.5,
            gases,fuel-gas,mass-percent.inert,2.5,
            gases,fuel-gas,density,0.5,kg/Sm3
            sources,purge-gas,to.vent,12.5,%
            sources,purge-gas,to.recycle,87.5,%
            sources,purge-gas,method,gas-flow,
            sources,purge-gas,data.gas,fuel-gas,
            sources,purge-gas,data.volume,1200000,Sm3
            absent,,,amine,
            """;

    private FormatFixtures() {}

    static InputFile file(String name, String text) {
        return new InputFile(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Assessment assess(InputFile file) {
        FileResult result = Fixtures.CHECKER.check(file);
        assertThat(result).isInstanceOf(Assessment.class);
        return (Assessment) result;
    }

    /** The faults of a file that must be refused, one to a line. */
    static String faults(InputFile file) {
        if (Fixtures.CHECKER.check(file) instanceof UnreadableFile unreadable) {
            return unreadable.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
        }
        throw new AssertionError(file.name() + " was read");
    }

    /** The findings about how a file was read, each with its id and place. */
    static List<String> remarks(InputFile file) {
        return assess(file).findings().stream()
                .filter(finding ->
                        finding.id().matches("data.(hidden-input|struck-out-input|stale-formula|ambiguous-number)"))
                .map(finding -> finding.id() + " " + finding.location().brief() + ": " + finding.message())
                .toList();
    }

    /** The JSON report's entry for a file, without what says where things stand in it. */
    static JsonNode outcome(InputFile file) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            CheckReport.open(Fixtures.CHECKER.basis(), new ReportTarget(out, Format.JSON))
                    .writeOnly(assess(file));
            return placeless(new ObjectMapper().readTree(out.toByteArray()).at("/facilities/0"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode placeless(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove(List.of("file", "sha256", "sheet", "line", "column"));
        }
        node.forEach(FormatFixtures::placeless);
        return node;
    }

    /** The methane of the file's first source. */
    static double methane(InputFile file) {
        return outcome(file).at("/sources/0/methane_t").asDouble(Double.NaN);
    }

    static byte[] write(FileFormat format, InputFile file) {
        try {
            SubmissionGenerator.Content content = new SubmissionGenerator(Fixtures.CHECKER.pack()).read(file);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.write(content.tree(), content.edition(), out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputFile convert(InputFile file, FileFormat format) {
        return new InputFile("a" + format.extension(), write(format, file));
    }
}
