package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import org.jspecify.annotations.Nullable;

/** A file in a JSON request. {@code content} is Base64 there, and absent if the page could not send the file. */
@SuppressWarnings("ArrayRecordComponent") // An upload is never compared.
record Upload(
        @JsonProperty(required = true) String name,
        long size,
        @JsonSetter(nulls = Nulls.SET) byte @Nullable [] content) {}
