package org.ventcheck.input.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML files in a workbook's archive, and the links between them (ECMA-376, part 2). */
final class WorkbookParts implements AutoCloseable {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> byName = new HashMap<>();
    private final List<InputStream> opened = new ArrayList<>();

    /** A link from one part to another. */
    record Link(String id, String type, String target) {}

    WorkbookParts(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && byName.put(resolve("", entry.getName()), entry) != null) {
                throw new IOException("Two parts are named " + entry.getName());
            }
        }
    }

    /** A reader that follows no link to anything outside the stream. */
    static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(in);
    }

    Map<String, ZipArchiveEntry> entries() {
        return Collections.unmodifiableMap(byName);
    }

    boolean has(String part) {
        return byName.containsKey(part);
    }

    /** The bytes of a part, for the caller to close. */
    InputStream bytes(String part) throws IOException {
        ZipArchiveEntry entry = byName.get(part);
        if (entry == null) {
            throw new IOException("There is no part " + part);
        }
        return zip.getInputStream(entry);
    }

    /** The bytes of a part, which are closed with the archive. */
    InputStream openUntilClosed(String part) throws IOException {
        InputStream in = bytes(part);
        opened.add(in);
        return in;
    }

    /** The links from a part, or from the archive itself if the name is empty. */
    List<Link> links(String from, ArchiveGuard guard) throws IOException, XMLStreamException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String part = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(part)) {
            for (XMLStreamReader xml = guard.open(this, part); XmlElement.advance(xml); ) {
                XmlElement link = XmlElement.start(xml);
                if (link.name().equals("Relationship")) {
                    links.add(new Link(link.get("Id"), link.get("Type"), find(folder, link.get("Target"))));
                }
            }
        }
        return links;
    }

    /** The part that a link of some type leads to, or else the one of the usual name. */
    static String target(List<Link> links, String type, String usual) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::target)
                .findFirst()
                .orElse(resolve("", usual));
    }

    private String find(String folder, String target) {
        String part = resolve(folder, target);
        return has(part) || !target.matches("([^%]|%\\p{XDigit}{2}){1,255}")
                ? part
                : resolve(folder, URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8));
    }

    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    @Override
    public void close() throws IOException {
        for (InputStream in : opened) {
            in.close();
        }
        zip.close();
    }
}
