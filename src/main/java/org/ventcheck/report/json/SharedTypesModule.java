package org.ventcheck.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Moment;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;

/** Serialisers for the value types that several reports share. Their keys are part of the documented JSON. */
final class SharedTypesModule extends SimpleModule {
    SharedTypesModule() {
        addObject(JsonObject.class, object -> object);
        addObject(Tonnes.class, tonnes -> JsonObject.ofTonnes(tonnes, tonnes.gases()));
        addObject(Emission.class, emission -> JsonObject.ofTonnes(Tonnes.of(emission), emission.gases()));
        addObject(
                Location.class,
                location -> new JsonObject().put("file", location.file()).putAll(JsonObject.ofPosition(location)));
        addObject(
                Problem.class,
                problem -> new JsonObject()
                        .putAll(problem.location())
                        .put("message", problem.message())
                        .put("remedy", problem.remedy()));
        addObject(
                Attachment.class,
                file -> new JsonObject()
                        .put("file", file.name())
                        .put("sha256", file.sha256())
                        .put("bytes", file.bytes()));
        addObject(
                YearRange.class,
                years -> new JsonObject()
                        .put("from", years.from() == YearRange.ALWAYS.from() ? null : years.from())
                        .put("until", years.isOpenEnded() ? null : years.until()));
        addObject(
                Pack.class,
                pack -> new JsonObject()
                        .putAll(PackIdentity.of(pack))
                        .putArray("chain", pack.layers(), PackIdentity::of));
        addObject(
                UnreadableFile.class,
                file -> new JsonObject().put("file", file.file()).put("errors", file.problems()));
        addSerializer(Moment.class, ToStringSerializer.instance);
        addSerializer(LocalDate.class, ToStringSerializer.instance);
        addSerializer(Enum.class, new EnumIdSerializer());
        addSerializer(Stream.class, new StreamSerializer());
    }

    private <T> void addObject(Class<T> type, Function<T, JsonObject> converter) {
        addSerializer(type, new ObjectSerializer<>(converter, false));
    }

    /** Writes a value as an object, or as keys of the enclosing object where it is {@code @JsonUnwrapped}. */
    private static final class ObjectSerializer<T> extends JsonSerializer<T> {
        private final Function<T, JsonObject> converter;
        private final boolean unwrapped;

        ObjectSerializer(Function<T, JsonObject> converter, boolean unwrapped) {
            this.converter = converter;
            this.unwrapped = unwrapped;
        }

        @Override
        public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (!unwrapped) {
                json.writeStartObject();
            }
            for (JsonObject.Member member : converter.apply(value).members) {
                if (member.key() != null) {
                    provider.defaultSerializeField(member.key(), member.value(), json);
                } else if (member.value() != null) {
                    JsonRenderer.writeKeys(member.value(), json, provider);
                }
            }
            if (!unwrapped) {
                json.writeEndObject();
            }
        }

        @Override
        public JsonSerializer<T> unwrappingSerializer(NameTransformer names) {
            return new ObjectSerializer<>(converter, true);
        }

        @Override
        public boolean isUnwrappingSerializer() {
            return unwrapped;
        }
    }

    /** Writes {@code DOES_NOT_CONFORM} as {@code does-not-conform}. */
    private static final class EnumIdSerializer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeString(((Enum<?>) value).name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
    }

    /** Writes a stream as an array, one element at a time. */
    private static final class StreamSerializer extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartArray();
            for (Iterator<?> items = ((Stream<?>) value).iterator(); items.hasNext(); ) {
                provider.defaultSerializeValue(items.next(), json);
            }
            json.writeEndArray();
        }
    }
}
