package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.json.JsonRenderer;

/** Reads a request's parameters and JSON body, and sets a response's content. */
final class Http {
    /** The reports' mapper, with the pages' camelCase keys. A key that a request omits is read as an empty value. */
    static final ObjectMapper MAPPER = JsonRenderer.MAPPER
            .copy()
            .setPropertyNamingStrategy(PropertyNamingStrategies.LOWER_CAMEL_CASE)
            .setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY, Nulls.FAIL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .registerModule(new SimpleModule().addSerializer(Problem.class, new ProblemSerializer()));

    static {
        StreamReadConstraints.Builder limits = StreamReadConstraints.builder();
        MAPPER.getFactory()
                .setStreamReadConstraints(
                        limits.maxStringLength(RequestLimiter.MAX_BODY_BYTES).build());
    }

    /** Writes a problem's location as the one text {@code place}, where a report has several keys. */
    private static final class ProblemSerializer extends JsonSerializer<Problem> {
        @Override
        public void serialize(Problem problem, JsonGenerator json, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(toJson(problem), json);
        }
    }

    static JsonObject toJson(Problem problem) {
        return new JsonObject()
                .put("place", problem.location().toString())
                .put("message", problem.message())
                .put("remedy", problem.remedy());
    }

    private Http() {}

    static String getQuery(Context context, String name) {
        return getQuery(context, name, "");
    }

    /** Jetty decodes the query, as Javalin would replace invalid UTF-8 and apply the body's charset to it. */
    static String getQuery(Context context, String name, String defaultValue) {
        try {
            String value = Request.extractQueryParameters(ServletContextRequest.getServletContextRequest(context.req()))
                    .getValue(name);
            return value == null || value.isBlank() ? defaultValue : value;
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw HttpErrors.create(400, "the query cannot be decoded", "percent-encode it as UTF-8");
        }
    }

    static <T> T readJson(Context context, Class<T> type) {
        try {
            return Optional.ofNullable(MAPPER.readValue(RequestLimiter.getBody(context), type))
                    .orElseThrow(() -> HttpErrors.badRequest("the request body is null"));
        } catch (IOException e) {
            throw HttpErrors.badRequest("the request body is not the JSON that this route expects");
        }
    }

    /** {@code content} is complete in memory, so that a failure in rendering never sends a partial report. */
    static void send(Context context, String mediaType, byte[] content) {
        context.contentType(mediaType)
                .header(Header.CONTENT_LENGTH, String.valueOf(content.length))
                .result(content);
    }

    static void sendAttachment(Context context, String fileName, byte[] content) {
        sendAttachment(context, fileName, ContentType.OCTET_STREAM, content);
    }

    static void sendAttachment(Context context, String fileName, String mediaType, byte[] content) {
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
        send(context.header(Header.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + encoded), mediaType, content);
    }
}
