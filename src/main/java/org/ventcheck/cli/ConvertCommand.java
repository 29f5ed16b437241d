package org.ventcheck.cli;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.AttachmentWriter;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionGenerator;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ventcheck convert}. */
@Command(
        description =
                "Convert a facility file between YAML, JSON, XLSX and CSV, or pack it in a zip with the files that it names.",
        footer = {
            "%nExamples:%n  ventcheck convert facilities/fpso.yaml fpso.xlsx",
            "  ventcheck convert facilities/field-centre/centre.yaml centre.zip",
            "  ventcheck convert --encoding IBM850 readings.csv readings-utf8.csv"
        })
final class ConvertCommand extends ExecutableCommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The facility file to read.")
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write: .yaml, .json, .xlsx, .csv or .zip.")
    Path target = Path.of("");

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "Only write IN again as UTF-8. IN is any text file in this encoding, such as IBM850 or x-MacRoman.")
    @Nullable
    String encoding;

    @Mixin
    ForceOption force = new ForceOption();

    @Mixin
    PackOptions rules = new PackOptions();

    @Override
    public Integer call() {
        if (encoding != null) {
            transcode(encoding);
            return ExitCode.OK;
        }
        FileFormat format = InputFile.isZip(Location.nameOf(target)) ? null : force.formatOf(target);
        force.requireFree(target);
        InputFile file = InputFile.read(source);
        SubmissionGenerator.Content content = new SubmissionGenerator(rules.loadPackWithDuties()).read(file);
        AttachmentWriter packing = new AttachmentWriter(file, content.attachments());
        if (format == null) {
            OutputFile.write(target, List.of(source), packing::zip);
            return ExitCode.OK;
        }
        Map<Path, OutputFile.Content> copies = packing.beside(target, force.given);
        OutputFile.write(target, FacilityFiles.withAttachment(List.of(source), target), out -> {
            format.write(content.tree(), content.edition(), out);
            // Before the file takes its place, so that it never stands without them.
            for (Map.Entry<Path, OutputFile.Content> copy : copies.entrySet()) {
                Files.createDirectories(
                        Objects.requireNonNull(copy.getKey().toAbsolutePath().getParent()));
                OutputFile.write(copy.getKey(), List.of(source), copy.getValue());
                streams.say("Wrote " + Location.nameOf(copy.getKey()) + ", which the file names.");
            }
        });
        content.doubts().warnings(Location.nameOf(target)).forEach(streams::warn);
        return ExitCode.OK;
    }

    /** Streams {@code source} to {@code target} as UTF-8, so that its comments and layout stay. */
    private void transcode(String charsetName) {
        String name = Location.nameOf(source);
        String extension = PathStrings.extension(name);
        if (InputFile.isZip(name) || FileFormat.of(name).orElse(null) == FileFormat.XLSX) {
            throw new BadInputException(
                    source, "--encoding takes a text file", "unpack a zip, and name the file in it");
        } else if (Files.isDirectory(source)) {
            throw new BadInputException(
                    source, "--encoding takes a text file, and this is a directory", "name a file in it");
        } else if (!extension.equalsIgnoreCase(PathStrings.extension(Location.nameOf(target)))) {
            throw new BadInputException(
                    target, "--encoding keeps the file's format", "end OUT in " + Names.quote(extension));
        }
        force.requireFree(target);
        OutputFile.write(target, List.of(source), out -> {
            try (InputStream bytes = UserFiles.newInputStream(source);
                    Reader in = new InputStreamReader(
                            bytes, Charset.forName(charsetName).newDecoder())) {
                Writer utf8 = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                in.transferTo(utf8);
                utf8.flush();
            } catch (UnsupportedCharsetException | IllegalCharsetNameException e) {
                throw new BadInputException(
                        "--encoding",
                        "unknown encoding " + Names.quote(charsetName),
                        "write a name such as IBM850, x-MacRoman, ISO-8859-2 or UTF-16LE");
            } catch (CharacterCodingException e) {
                throw new BadInputException(
                        source,
                        "the file is not valid " + charsetName,
                        "give --encoding the encoding that it was saved in");
            } catch (FileSystemException e) {
                throw new BadInputException(source, "the file cannot be read", "check its path and its permissions");
            }
        });
    }
}
