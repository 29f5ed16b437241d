package org.ventcheck.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ventcheck.report.Json;
import org.ventcheck.report.ReportWriter;

/**
 * Serialises results. A record gives its components and its {@code @JsonProperty} methods, with keys in snake_case. A
 * stream gives an array, an enum its id, and {@link SharedTypesModule} has the value types.
 */
public final class JsonRenderer {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(SerializationFeature.WRAP_EXCEPTIONS, SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .addModule(new SharedTypesModule())
            .build();

    private JsonRenderer() {}

    /** Writes {@code value} as a whole document. */
    public static void render(Object value, OutputStream out) throws IOException {
        JsonGenerator json = Json.open(out);
        MAPPER.getSerializerProviderInstance().defaultSerializeValue(value, json);
        Json.close(json);
    }

    /** Writes the key {@code format}, followed by the keys of {@code result}. */
    public static void renderReport(Object result, OutputStream out) throws IOException {
        JsonGenerator json = Json.report(out);
        writeKeys(result, json, MAPPER.getSerializerProviderInstance());
        Json.close(json);
    }

    /** Opens a report with the keys of {@code header}, the streamed array {@code facilities} and the keys of {@code trailer}. */
    public static <T> ReportWriter<T> openBatch(
            Object header, Function<T, Object> converter, Supplier<Object> trailer, OutputStream out)
            throws IOException {
        SerializerProvider provider = MAPPER.getSerializerProviderInstance();
        JsonGenerator json = Json.report(out);
        writeKeys(header, json, provider);
        json.writeArrayFieldStart("facilities");
        return new ReportWriter<>() {
            @Override
            public void write(T result) throws IOException {
                // A provider copies the serialisers known at its creation, and looks any other up in a slower shared
                // cache.
                MAPPER.getSerializerProviderInstance().defaultSerializeValue(converter.apply(result), json);
            }

            @Override
            public void finish() throws IOException {
                json.writeEndArray();
                writeKeys(trailer.get(), json, provider);
                Json.close(json);
            }
        };
    }

    /** Writes the keys of {@code value} into the object that is open. */
    static void writeKeys(Object value, JsonGenerator json, SerializerProvider provider) throws IOException {
        provider.findValueSerializer(value.getClass(), null)
                .unwrappingSerializer(NameTransformer.NOP)
                .serialize(value, json, provider);
    }
}
