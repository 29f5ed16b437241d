package org.ventcheck.report.table;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.report.SpoolFile;

/** A table's rows, kept on disk until its turn comes: a workbook is written one whole sheet after another. */
final class RowSpool implements Closeable {
    private static final int EMPTY = 0;
    private static final int NUMBER = 1;
    private static final int TEXT = 2;

    private final SpoolFile spool = new SpoolFile();
    private final DataOutputStream out = new DataOutputStream(spool.out());
    private final int columns;
    private @Nullable DataInputStream in;
    private long left;

    RowSpool(int columns) throws IOException {
        this.columns = columns;
    }

    void add(List<@Nullable Object> row) throws IOException {
        for (Object cell : row) {
            if (cell == null) {
                out.writeByte(EMPTY);
            } else if (cell instanceof Double number) {
                out.writeByte(NUMBER);
                out.writeDouble(number);
            } else {
                byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
                out.writeByte(TEXT);
                out.writeInt(text.length);
                out.write(text);
            }
        }
        left++;
    }

    boolean hasNext() {
        return left > 0;
    }

    /** The next row. None can be added once one has been taken. */
    List<@Nullable Object> next() throws IOException {
        if (in == null) {
            in = new DataInputStream(spool.read());
        }
        List<@Nullable Object> row = new ArrayList<>(columns);
        for (int c = 0; c < columns; c++) {
            switch (in.readByte()) {
                case NUMBER -> row.add(in.readDouble());
                case TEXT -> row.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
                default -> row.add(null);
            }
        }
        left--;
        return row;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
