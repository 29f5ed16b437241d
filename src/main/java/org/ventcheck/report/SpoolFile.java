package org.ventcheck.report;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.ventcheck.io.TemporaryDirectoryException;

/** Holds on disk the part of a report that must come later than it is known, so that memory does not grow. */
public final class SpoolFile implements Closeable {
    private final FileChannel file;
    private final OutputStream out = new BufferedOutputStream(new Appender());

    /** The file goes when it is closed or the process ends, however that happens. */
    public SpoolFile() throws IOException {
        try {
            file = FileChannel.open(
                    Files.createTempFile("ventcheck", ".part"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new TemporaryDirectoryException(e);
        }
    }

    /** Writes to the file, which stays open when this is closed. */
    private final class Appender extends OutputStream {
        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
                    file.write(rest);
                }
            } catch (IOException e) {
                throw new TemporaryDirectoryException(e);
            }
        }
    }

    public OutputStream out() {
        return out;
    }

    /** Ends the writing, and gives back all that was written. */
    public InputStream read() throws IOException {
        return new BufferedInputStream(Channels.newInputStream(channel()));
    }

    /** As {@link #read}, for a reader that must move about in it. */
    public SeekableByteChannel channel() throws IOException {
        out.flush();
        return file.position(0);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
