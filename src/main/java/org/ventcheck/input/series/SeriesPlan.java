package org.ventcheck.input.series;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.ZoneNames;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.time.Span;
import org.ventcheck.tree.Node;

/**
 * How a series is read: what the facility file says, completed by what the export states. Column indexes count from 0,
 * and are {@link #ABSENT} where there is no such column.
 *
 * @param usesMetadata false for {@link ReadingVersion#V1}, which takes nothing but a heading's unit from the export
 * @param offsetColumn the column that gives each row's offset from UTC
 * @param tagColumn a column of tags that {@code where} does not filter
 * @param layout what the export states about the readings
 * @param zone that of the timestamps that have no offset
 */
record SeriesPlan(
        SeriesRequest request,
        Export export,
        ExportHeader header,
        boolean usesMetadata,
        int column,
        List<Integer> timeColumns,
        List<Integer> whereColumns,
        int qualityColumn,
        int unitColumn,
        int offsetColumn,
        int tagColumn,
        List<SeriesLayout.StatedUnit> headerUnits,
        SeriesLayout layout,
        ZoneId zone,
        boolean atEnd) {
    static final int ABSENT = -1;

    /** @throws BadInputException if a column is missing, or the facility file contradicts the export */
    static SeriesPlan create(
            SeriesRequest request, Export export, ExportLayout layout, ReadingVersion version, Span year) {
        ExportHeader header = layout.header();
        String file = request.file();
        int column = header.column(request.column(), file);
        Node.Scalar qualityHeading = request.quality();
        boolean hasNoQuality =
                qualityHeading != null && Names.fold(qualityHeading.text()).equals("none") && !header.has("none");
        int quality = qualityHeading == null || hasNoQuality ? ABSENT : header.column(qualityHeading, file);
        List<Integer> where = request.where().keySet().stream()
                .map(heading -> header.column(heading, file))
                .toList();
        List<ExportColumn> namedTime = request.time().stream()
                .map(heading -> layout.columns().get(header.findColumnBefore(heading, column, file)))
                .toList();
        SeriesLayout detected = new SeriesLayout(layout, layout.columns().get(column), namedTime);
        boolean usesMetadata = version.isAtLeast(ReadingVersion.V2);
        List<Integer> time = (usesMetadata ? detected.time() : namedTime)
                .stream().map(ExportColumn::index).toList();
        if (time.isEmpty()) {
            Set<Integer> taken =
                    Stream.concat(Stream.of(column, quality), where.stream()).collect(Collectors.toSet());
            time = IntStream.iterate(0, i -> i + 1)
                    .filter(i -> !taken.contains(i))
                    .limit(1)
                    .boxed()
                    .toList();
        }
        ExportColumn zoneColumn = detected.zoneColumn();
        boolean hasOffsets = zoneColumn != null
                && !ZoneNames.REGION.matcher(zoneColumn.values().get(0)).find();
        ExportColumn tag = layout.columns().stream()
                .filter(each -> each.isTag() && !where.contains(each.index()))
                .findFirst()
                .orElse(null);
        quality = qualityHeading == null ? getIndex(detected.quality(), usesMetadata) : quality;
        if (quality == ABSENT && !request.good().isEmpty()) {
            throw new BadInputException(
                    request.location(),
                    "no column is named for the words under 'good'",
                    "add it, as in quality: Status");
        }
        return new SeriesPlan(
                request,
                export,
                header,
                usesMetadata,
                column,
                time,
                where,
                quality,
                getIndex(detected.unitColumn(), usesMetadata),
                getIndex(zoneColumn, usesMetadata && hasOffsets),
                getIndex(tag, usesMetadata && where.isEmpty()),
                usesMetadata ? detected.listHeaderUnits() : List.of(),
                detected,
                resolveZone(request, usesMetadata ? detected.findZone() : Optional.empty(), year),
                resolveAtEnd(request, usesMetadata && detected.atEnd()));
    }

    private static int getIndex(@Nullable ExportColumn column, boolean isUsed) {
        return column == null || !isUsed ? ABSENT : column.index();
    }

    private static ZoneId resolveZone(SeriesRequest request, Optional<ZoneId> inExport, Span year) {
        ZoneId stated = request.zone();
        if (stated == null || inExport.isEmpty()) {
            return Objects.requireNonNullElse(stated, inExport.orElse(request.facilityZone()));
        }
        ZoneId other = inExport.get();
        // CET in a heading may also mean winter time all year.
        boolean agrees = Stream.of(year.from(), year.from() + year.seconds() / 2)
                .limit(other.getId().equals("CET") ? 1 : 2)
                .map(Instant::ofEpochSecond)
                .allMatch(time -> stated.getRules()
                        .getOffset(time)
                        .equals(other.getRules().getOffset(time)));
        if (!agrees) {
            throw new BadInputException(
                    request.location(),
                    "the zone is " + stated + " here, and " + other + " in " + Names.quote(request.file()),
                    "remove 'zone' from the series, or correct the export");
        }
        return stated;
    }

    private static boolean resolveAtEnd(SeriesRequest request, boolean isEndInExport) {
        if (isEndInExport && "start".equals(request.stamp())) {
            throw new BadInputException(
                    request.location(),
                    "the stamp is start here, but the times in " + Names.quote(request.file()) + " end their steps",
                    "remove 'stamp' from the series, or correct the export");
        }
        return isEndInExport || "end".equals(request.stamp());
    }

    Location locate(int line, int columnIndex) {
        return export.place(line, columnIndex + 1);
    }
}
