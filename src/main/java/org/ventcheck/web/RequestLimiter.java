package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.router.Endpoint;
import io.javalin.router.HandlerWrapper;
import io.javalin.security.RouteRole;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.ventcheck.problem.Limits;

/**
 * Bounds the memory that requests use: the size of each body, the size of all bodies together, and the number of
 * handlers that run at once. A body is read before its handler takes a permit, so a stalled upload delays no request.
 */
final class RequestLimiter implements HandlerWrapper {
    /** Marks a route whose body is limited to the size of one facility file. */
    static final RouteRole FILE_LIMIT = new RouteRole() {};

    private static final int MEGABYTE = 1024 * 1024;

    /** 30 MB of files in Base64, and the rest of the request. */
    static final int MAX_BODY_BYTES = 42 * MEGABYTE;

    /** A fraction of the heap, as each body is copied when it is buffered and parsed. */
    private static final long MAX_BUFFERED_BYTES =
            Math.max(MAX_BODY_BYTES, Runtime.getRuntime().maxMemory() / 8);

    private static final int MAX_RUNNING_HANDLERS = 10;
    private static final String BODY = "ventcheck.body";

    private final Semaphore permits = new Semaphore(MAX_RUNNING_HANDLERS, true);
    private final AtomicLong bufferedBytes = new AtomicLong();
    private final HttpErrors errors;

    RequestLimiter(HttpErrors errors) {
        this.errors = errors;
    }

    static byte[] getBody(Context context) {
        return Objects.requireNonNull(context.attribute(BODY));
    }

    @Override
    public Handler wrap(Endpoint endpoint) {
        return endpoint.method.isHttpMethod() ? context -> run(endpoint.handler, context) : endpoint.handler;
    }

    private void run(Handler handler, Context context) throws Exception {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            readBody(context, body);
            permits.acquire();
            try {
                context.attribute(BODY, body.toByteArray());
                handler.handle(context);
            } finally {
                context.attribute(BODY, null);
                permits.release();
            }
        } catch (StackOverflowError | OutOfMemoryError e) {
            errors.handle(e, context); // Javalin's exception handlers are not given errors.
        } finally {
            bufferedBytes.addAndGet(-body.size());
        }
    }

    private void readBody(Context context, ByteArrayOutputStream body) {
        int limit = context.routeRoles().contains(FILE_LIMIT) ? Limits.FILE_BYTES : MAX_BODY_BYTES;
        requireWithin(context.req().getContentLengthLong(), limit);
        InputStream in = context.bodyInputStream();
        byte[] chunk = new byte[8192];
        try {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                body.write(chunk, 0, count);
                long totalBytes = bufferedBytes.addAndGet(count);
                requireWithin(body.size(), limit);
                if (totalBytes > MAX_BUFFERED_BYTES && body.size() > MEGABYTE) {
                    throw HttpErrors.create(429, "too many large uploads are under way", "send it again in a moment");
                }
            }
        } catch (IOException e) {
            throw e.getCause() instanceof TimeoutException
                    ? HttpErrors.create(408, "the upload stopped before its end", "send it again")
                    : HttpErrors.create(400, "the upload was cut off", "send it again");
        }
    }

    private static void requireWithin(long byteCount, int limit) {
        if (byteCount > limit) {
            throw HttpErrors.create(
                    413,
                    "the upload is larger than the limit of " + limit / MEGABYTE + " MB",
                    "send less at once, or use the command line");
        }
    }
}
