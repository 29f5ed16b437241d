package org.ventcheck.web;

import io.javalin.security.RouteRole;

/** The credential that a route requires. {@link AccessGuard} refuses every request to a route that declares none. */
enum Access implements RouteRole {
    /** No token. A report's URL carries its own key, which its handler verifies. */
    PUBLIC,
    /** Either token, or an unexpired ticket. */
    TICKET,
    /** Either token. */
    TOKEN,
    /** The editing token alone. */
    EDIT_TOKEN
}
