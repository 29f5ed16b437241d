package org.ventcheck.web;

import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.HeapExhaustion;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.workspace.ConcurrentEditException;

/** Maps each exception to a status and a list of errors, each with its remedy. */
record HttpErrors(PageRoutes pages) {
    private static final Logger LOG = LoggerFactory.getLogger(HttpErrors.class);
    private static final String REMEDY = "remedy";

    private record ErrorJson(String message, String remedy) {}

    static HttpResponseException create(int status, String message, String remedy) {
        return new HttpResponseException(status, message, Map.of(REMEDY, remedy));
    }

    /** For a request that the workbench's own pages never send. */
    static HttpResponseException badRequest(String message) {
        return create(400, message, "reload the page and try again");
    }

    static HttpResponseException notFound() {
        return create(404, "there is nothing at this address", "start from the workbench's first page");
    }

    void handle(Throwable failure, Context context) {
        try {
            respond(failure instanceof EndpointNotFound ? notFound() : failure, context);
        } catch (IOException e) {
            LOG.debug("The client disconnected or timed out: {}", e.toString());
        }
    }

    private void respond(Throwable failure, Context context) throws IOException {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof MethodNotAllowedResponse e) {
            String allowed = String.join(", ", e.getDetails().values());
            send(context.header(Header.ALLOW, allowed), 405, "this route does not take that method", "use " + allowed);
        } else if (failure instanceof HttpResponseException e) {
            String remedy = e.getDetails().getOrDefault(REMEDY, "try again");
            if (e.getStatus() == 404
                    && String.valueOf(context.header(Header.ACCEPT)).contains(ContentType.HTML)) {
                pages.showNotFound(context, message + "; " + remedy + ".");
            } else {
                send(context, e.getStatus(), message, remedy);
            }
        } else if (failure instanceof ConcurrentEditException) {
            send(context, 409, message, "look at the file, and try again");
        } else if (failure instanceof BadInputException e) {
            send(context, 422, e.problems());
        } else if (failure instanceof FaultyPackException e) {
            send(context, 503, e.problems());
        } else if (HeapExhaustion.isCauseOf(failure)) {
            LOG.debug("The heap is full", failure);
            send(context, 500, HeapExhaustion.MESSAGE, HeapExhaustion.REMEDY + ", and start the workbench again");
        } else {
            LOG.error("Unexpected failure", failure);
            send(context, 500, "a fault of ours: " + failure, "start again with --verbose and report what that shows");
        }
    }

    private static void send(Context context, int status, String message, String remedy) throws IOException {
        send(context, status, List.of(new ErrorJson(message, remedy)));
    }

    /** Responds, and then drains the request: a client that is still sending would otherwise get a broken pipe. */
    private static void send(Context context, int status, List<?> errors) throws IOException {
        byte[] body =
                (Http.MAPPER.writeValueAsString(Map.of("errors", errors)) + "\n").getBytes(StandardCharsets.UTF_8);
        context.status(status).contentType(ContentType.JSON).res().setContentLength(body.length);
        context.res().getOutputStream().write(body);
        if (status != 408 && context.header(Header.EXPECT) == null) {
            context.bodyInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
