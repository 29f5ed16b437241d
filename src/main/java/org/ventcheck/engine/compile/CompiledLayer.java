package org.ventcheck.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.BinaryCodec;

/**
 * The classes of one pack's executable model.
 *
 * @param files class files by resource name, and the index that names the model classes
 */
record CompiledLayer(Map<String, byte[]> files) {
    /** The resource, within a layer's package, that lists its model classes. */
    static String indexOf(String packageName) {
        return packageName + "/models.txt";
    }

    /** The names of the model classes. */
    List<String> modelNames(String packageName) {
        return namesIn(files.getOrDefault(indexOf(packageName), new byte[0]));
    }

    static List<String> namesIn(byte[] index) {
        return new String(index, StandardCharsets.UTF_8).lines().toList();
    }

    byte[] encode() {
        BinaryCodec.Encoder out = new BinaryCodec.Encoder();
        out.number(files.size());
        files.forEach((name, bytes) -> {
            out.text(name);
            out.block(bytes);
        });
        return out.bytes();
    }

    static CompiledLayer decode(byte[] bytes) {
        BinaryCodec.Decoder in = new BinaryCodec.Decoder(bytes);
        Map<String, byte[]> files = new HashMap<>();
        for (int left = in.number(); left > 0; left--) {
            files.put(in.text(), in.block());
        }
        return new CompiledLayer(files);
    }

    /** Looks among its own files first, since asking the parent for them would search every jar in vain. */
    ClassLoader loader(ClassLoader parent) {
        return new ClassLoader(parent) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                byte[] bytes = files.get(name.replace('.', '/') + ".class");
                if (bytes == null) {
                    return super.loadClass(name, resolve);
                }
                synchronized (getClassLoadingLock(name)) {
                    Class<?> loaded = findLoadedClass(name);
                    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
                }
            }

            /** The compiler asks by address for the facts that a parent pack declares. */
            @Override
            protected @Nullable URL findResource(String name) {
                byte[] bytes = files.get(name);
                return bytes == null ? null : addressOf(name, bytes);
            }

            @Override
            public @Nullable InputStream getResourceAsStream(String name) {
                byte[] bytes = files.get(name);
                return bytes == null ? parent.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
            }
        };
    }

    private static URL addressOf(String name, byte[] bytes) {
        try {
            return new URL("memory", "", -1, name, new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL address) {
                    return new URLConnection(address) {
                        @Override
                        public void connect() {}

                        @Override
                        public InputStream getInputStream() {
                            return new ByteArrayInputStream(bytes);
                        }
                    };
                }
            });
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
