package org.ventcheck.tree;

import java.util.List;
import org.ventcheck.io.BinaryCodec;
import org.ventcheck.problem.Location;

/** A text file's tree as bytes, which are quicker to read than the text. They hold every place, but not the file's name. */
public final class TreeCodec {
    private static final int SCALAR = 0;
    private static final int SEQUENCE = 1;
    private static final int MAPPING = 2;

    private TreeCodec() {}

    public static void write(Node node, BinaryCodec.Encoder out) {
        write(node.location(), out);
        if (node instanceof Node.Mapping mapping) {
            out.number(MAPPING);
            out.number(mapping.entries().size());
            for (Node.Entry entry : mapping.entries()) {
                out.text(entry.key());
                write(entry.location(), out);
                write(entry.value(), out);
            }
        } else if (node instanceof Node.Sequence sequence) {
            out.number(SEQUENCE);
            out.number(sequence.items().size());
            sequence.items().forEach(item -> write(item, out));
        } else {
            out.number(SCALAR);
            out.text(((Node.Scalar) node).text());
        }
    }

    public static void write(Location place, BinaryCodec.Encoder out) {
        out.number(place.line());
        out.number(place.column());
    }

    /** The tree that was written, with its places in the given file. */
    public static Node node(BinaryCodec.Decoder in, String file) {
        Location at = place(in, file);
        int kind = in.number();
        if (kind == MAPPING) {
            Node.Entry[] entries = new Node.Entry[in.number()];
            for (int i = 0; i < entries.length; i++) {
                entries[i] = new Node.Entry(in.text(), place(in, file), node(in, file));
            }
            return new Node.Mapping(List.of(entries), at);
        }
        if (kind == SEQUENCE) {
            Node[] items = new Node[in.number()];
            for (int i = 0; i < items.length; i++) {
                items[i] = node(in, file);
            }
            return new Node.Sequence(List.of(items), at);
        }
        return new Node.Scalar(in.text(), at);
    }

    public static Location place(BinaryCodec.Decoder in, String file) {
        return Location.of(file, in.number(), in.number());
    }
}
