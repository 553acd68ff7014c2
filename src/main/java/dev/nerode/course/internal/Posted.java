package dev.nerode.course.internal;

import dev.nerode.account.User;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An answer as it reached the server, which may have been unable to tell from whom.
 *
 * @param key a request that is repeated with the same key counts once
 * @param receipt what an earlier try was given
 * @param secret the token or the session that came with it
 * @param user whose that is, if the server could look it up
 */
public record Posted(
    long problemId,
    @Nullable String answer,
    @Nullable String key,
    @Nullable String receipt,
    Instant arrived,
    String secret,
    Optional<User> user) {}
