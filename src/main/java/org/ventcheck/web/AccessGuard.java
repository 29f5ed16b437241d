package org.ventcheck.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.MethodNotAllowedResponse;
import io.javalin.security.RouteRole;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Admits only this machine's programs and the workbench's own pages, and enforces each route's {@link Access}.
 *
 * @param editToken is never stored, as a rule is code; it is accepted wherever {@code token} is
 */
record AccessGuard(String token, String editToken) {
    /** Any port matches, so that a forwarded one works. A foreign name that resolves to loopback does not. */
    private static final Pattern LOOPBACK =
            Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private static final Pattern TICKET = Pattern.compile("Bearer (\\d{1,12})\\.(.+)");
    private static final Duration TICKET_LIFETIME = Duration.ofMinutes(5);
    private static final String MAC = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();
    static final Map<String, String> SECURITY_HEADERS = Map.of(
            Header.CONTENT_SECURITY_POLICY,
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                    + "frame-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'",
            Header.X_CONTENT_TYPE_OPTIONS,
            "nosniff",
            Header.REFERRER_POLICY,
            "same-origin",
            Header.CROSS_ORIGIN_RESOURCE_POLICY,
            "same-origin",
            Header.CACHE_CONTROL,
            "no-store");

    AccessGuard(String token) {
        this(token, generateSecret());
    }

    /** 192 random bits, encoded for a URL. */
    static String generateSecret() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().encodeToString(bytes);
    }

    /** Runs before every request: sets the security headers, and refuses a foreign {@code Host} or {@code Origin}. */
    static void requireLocal(Context context) {
        SECURITY_HEADERS.forEach(context::header);
        String host = context.header(Header.HOST);
        if (host == null || !LOOPBACK.matcher(host).matches()) {
            throw HttpErrors.create(403, "the Host header does not name this machine", "call 127.0.0.1 or localhost");
        }
        String origin = context.header(Header.ORIGIN);
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw HttpErrors.create(
                    403, "the request comes from a page of another Origin", "use the workbench's own pages");
        }
    }

    /** Runs before every route, and denies access unless one of the route's roles grants it. */
    void authorize(Context context) {
        Set<RouteRole> roles = context.routeRoles();
        if (roles.isEmpty() && context.endpoints().matchedHttpEndpoint() == null) {
            // Javalin matches a static file for any method, but applies its roles to GET and HEAD only.
            throw new MethodNotAllowedResponse("", Map.of("availableMethods", "GET, HEAD"));
        }
        String credential = String.valueOf(context.header(Header.AUTHORIZATION));
        boolean isEditor = isEqual(credential, "Bearer " + editToken);
        boolean hasToken = isEditor || isEqual(credential, "Bearer " + token);
        if (roles.contains(Access.PUBLIC)
                || (roles.contains(Access.TICKET) && (hasToken || isValidTicket(credential)))
                || (roles.contains(Access.TOKEN) && hasToken)
                || (roles.contains(Access.EDIT_TOKEN) && isEditor)) {
            return;
        }
        throw roles.contains(Access.EDIT_TOKEN)
                ? HttpErrors.create(
                        403,
                        "editing rules needs the token that was made at the start",
                        "open the editing link that 'ventcheck serve' printed")
                : HttpErrors.create(
                        403,
                        "opening your folder needs the token that was made at the start",
                        "double-click the starter again, or open the link with #token that Ventcheck printed");
    }

    /** A key that grants access to {@code resource} alone, for a URL that a frame or a tab loads without a token. */
    String sign(String resource) {
        try {
            Mac mac = Mac.getInstance(MAC);
            mac.init(new SecretKeySpec(token.getBytes(StandardCharsets.UTF_8), MAC));
            return Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(mac.doFinal(resource.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + MAC, e);
        }
    }

    boolean isValidKey(String key, String resource) {
        return isEqual(key, sign(resource));
    }

    /** A short-lived credential that a page can exchange for the token. */
    String issueTicket(Instant now) {
        long expiry = now.plus(TICKET_LIFETIME).getEpochSecond();
        return expiry + "." + sign("ticket " + expiry);
    }

    private boolean isValidTicket(String credential) {
        Matcher ticket = TICKET.matcher(credential);
        return ticket.matches()
                && Long.parseLong(ticket.group(1)) >= Instant.now().getEpochSecond()
                && isValidKey(ticket.group(2), "ticket " + ticket.group(1));
    }

    private static boolean isEqual(String actual, String expected) {
        return MessageDigest.isEqual(
                actual.getBytes(StandardCharsets.UTF_8), expected.getBytes(StandardCharsets.UTF_8));
    }
}
