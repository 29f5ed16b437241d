package org.ventcheck;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Severity;
import org.ventcheck.quantity.Emission;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.check.CheckReport;

/**
 * What a rule pack made of one facility file. It never changes. Its words are those of the JSON report, and masses are
 * tonnes by gas, such as {@code methane} and {@code nmvoc}, unrounded.
 */
public final class Report {
    private final Assessment result;
    private final AssessmentContext context;

    Report(Assessment result, AssessmentContext context) {
        this.result = result;
        this.context = context;
    }

    /** The facility's id. */
    public String facility() {
        return result.submission().facility().id();
    }

    /** The reporting year. */
    public int year() {
        return result.submission().year();
    }

    /** Whether none of the method's findings is an error. */
    public boolean conforms() {
        return result.verdict() == Verdict.CONFORMS;
    }

    /** Whether the method and every pack of duties that applies find no error. */
    public boolean conformsToAll() {
        return !result.anyPackHasFindingAt(Severity.ERROR);
    }

    /** False if the verdict rests on an approval that the file cites. This API takes no register to check it against. */
    public boolean approvalsChecked() {
        return result.approvalsChecked();
    }

    /** Whether the file is judged as of a day before its year's end, so that the verdicts may still change. */
    public boolean provisional() {
        return result.provisional();
    }

    /** One for each pack of duties that {@link RulePack#with(String)} added, in that order. */
    public List<Judgement> judgements() {
        return result.judgements().stream().map(Judgement::new).toList();
    }

    /** Whether the totals leave nothing out. If they do, they are a lower bound. */
    public boolean complete() {
        return result.totals().complete();
    }

    /** The totals, with the mark-up. */
    public Map<String, Double> tonnes() {
        return byGas(result.totals().emission());
    }

    /** The sources, in the order of the file. */
    public List<Source> sources() {
        return result.sources().stream().map(Source::new).toList();
    }

    /** The method's findings, gravest first. */
    public List<Finding> findings() {
        return result.findings().stream().map(Finding::new).toList();
    }

    /** The whole report, as {@code ventcheck check --format json} writes it. */
    public String toJson() {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try {
            CheckReport.open(context, new ReportTarget(json, Format.JSON)).writeOnly(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return json.toString(StandardCharsets.UTF_8);
    }

    private static Map<String, Double> byGas(Emission emission) {
        Map<String, Double> tonnes = new LinkedHashMap<>();
        emission.gases().forEach(gas -> tonnes.put(gas, emission.of(gas).value()));
        return Collections.unmodifiableMap(tonnes);
    }

    /** How one source ended. */
    public static final class Source {
        private final SourceResult source;

        private Source(SourceResult source) {
            this.source = source;
        }

        /** Its id in the file, which is its type unless the file gave another. */
        public String id() {
            return source.id();
        }

        /** Its type in the pack's catalogue. */
        public String type() {
            return source.source().type();
        }

        /** {@code quantified}, {@code unquantified}, {@code no-emission}, {@code covered} or {@code mark-up}. */
        public String status() {
            return source.status().id();
        }

        /** What it adds to the totals; empty if that is unknown. */
        public Optional<Map<String, Double>> tonnes() {
            return Optional.ofNullable(source.emission()).map(Report::byGas);
        }
    }

    /** What one pack of duties made of the file. */
    public static final class Judgement {
        private final org.ventcheck.check.Judgement judgement;

        private Judgement(org.ventcheck.check.Judgement judgement) {
            this.judgement = judgement;
        }

        /** The id of the pack. */
        public String pack() {
            return judgement.pack().id();
        }

        /** {@code conforms}, {@code does-not-conform}, or {@code not-applicable} for a year that the pack does not cover. */
        public String verdict() {
            return judgement.verdict().id();
        }

        /** The pack's findings, gravest first. */
        public List<Finding> findings() {
            return judgement.findings().stream().map(Finding::new).toList();
        }
    }

    /** Something that the rules have to say of the submission. */
    public static final class Finding {
        private final FindingResult finding;

        private Finding(FindingResult finding) {
            this.finding = finding;
        }

        /** Its id in the pack's catalogue, such as {@code claim.understated}. */
        public String id() {
            return finding.id();
        }

        /** {@code error}, {@code warning} or {@code note}. */
        public String severity() {
            return finding.severity().id();
        }

        /** The id of the source that it is about; empty if it is about a type or the whole facility. */
        public Optional<String> source() {
            return Optional.ofNullable(finding.source());
        }

        /** Its name in every revision of the file. */
        public String key() {
            return finding.key();
        }

        /** The section of the file that it is about, or whose row it is about. */
        public Optional<String> log() {
            return Optional.ofNullable(finding.log());
        }

        /** The row that it is about, by the first value of its key. */
        public Optional<String> row() {
            return Optional.ofNullable(finding.row());
        }

        /** What is wrong. */
        public String message() {
            return finding.message();
        }

        /** What to do about it. */
        public String remedy() {
            return finding.remedy();
        }
    }
}
